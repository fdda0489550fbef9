import { SECOND, type Clock } from '../../values/time.js';
import type { FeedListener } from '../feed-listener.js';
import { SoupClient, type Credentials } from '../soup/client.js';
import { SOUPBINTCP_FRAMING } from './framing.js';
import { EndOfSession } from './packets.js';

export class SoupBinTcpClient extends SoupClient {
  constructor(credentials: Credentials, clock: Clock, listener: FeedListener) {
    super(SOUPBINTCP_FRAMING, SECOND, credentials, clock, listener);
  }

  protected override receive(packet: Buffer): void {
    if (EndOfSession.matches(packet)) this.forgetSession();
    else super.receive(packet);
  }
}
