/** What the client of a sequenced feed hands on, whichever transport it speaks. */
export interface FeedListener {
  /** Another session has begun: what was built from the last one is void. */
  sessionStarted(): void;
  /** Each message of the session, once and in order. */
  message(message: Buffer): void;
}
