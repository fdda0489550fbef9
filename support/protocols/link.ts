/** A link that can be congested is so after one write of this size, until `drained`. That paces a long replay. */
export const LARGE_WRITE = 64 * 1024;

/** Where a protocol writes. Whoever supplies it owns the socket. */
export interface Link {
  /** The bytes must not change afterwards. */
  write(bytes: Buffer): void;
  /** Closes once what was written has gone. `pastLimit` tells the operator which limit the peer went past. */
  close(pastLimit?: string): void;
  /** The reader is behind. A sender that can wait should, until `drained`. */
  readonly congested?: boolean;
}

/** What a protocol is told about its link. */
export interface Receiver {
  receive(bytes: Buffer): void;
  closed(): void;
  drained?(): void;
}
