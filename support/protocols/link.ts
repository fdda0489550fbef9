/** Where a protocol writes. Whoever supplies it owns the socket. */
export interface Link {
  /** The bytes must not change afterwards. */
  write(bytes: Buffer): void;
  /** Closes once what was written has gone. */
  close(): void;
  /** The reader is behind. A sender that can wait should, until `drained`. */
  readonly congested?: boolean;
}

/** What a protocol is told about its link. */
export interface Receiver {
  receive(bytes: Buffer): void;
  closed(): void;
  drained?(): void;
}
