import { SECOND, type Clock } from '../../values/time.js';
import type { FeedListener } from '../feed-listener.js';
import { SoupClient, type Credentials } from '../soup/client.js';
import { ITCHMD_FRAMING } from './framing.js';

export type { FeedListener };

/** A member's side of one ITCHMD port. */
export class ItchmdClient extends SoupClient {
  constructor(credentials: Credentials, clock: Clock, listener: FeedListener) {
    super(ITCHMD_FRAMING, 5 * SECOND, credentials, clock, listener);
  }
}
