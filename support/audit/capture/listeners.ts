import type { Channel, Sender } from '../../net/frame.js';
import { FixMessage } from '../../protocols/fix/message.js';
import type { Endpoint } from '../../venues/common/profile.js';
import { frameOf, newChannel, type Examiner } from '../examiner.js';
import { Conversation, type Hints, type Side } from '../fix/conversation.js';
import type { Members } from '../fix/members.js';
import type { Sighting } from '../traffic.js';

/** Takes what was read from one TCP connection to the checks. */
export interface Listener {
  take(sighting: Sighting, side: Side, from?: Sender): void;
  gap(at: Sighting): void;
  close(side?: Side, at?: Sighting): void;
}

export function fixListener(members: Members, hints: Hints): Listener {
  const conversation = new Conversation(members, hints);
  return {
    take: (sighting, side) =>
      conversation.take({ ...sighting, fix: sighting.fix ?? new FixMessage(sighting.bytes, []) }, side),
    gap() {
      conversation.skip();
      conversation.forget();
    },
    close: (side, at) => conversation.close(side, at),
  };
}

/** For ITCHMD and SoupBinTCP. */
export class FeedListener implements Listener {
  private channel: Channel;
  private memberSide: Side | undefined;
  private opening: boolean;

  constructor(
    private readonly endpoint: Endpoint,
    private readonly examiner: Examiner,
    { caller }: Hints,
  ) {
    this.channel = newChannel(endpoint);
    this.memberSide = caller;
    this.opening = caller !== undefined;
  }

  take(sighting: Sighting, side: Side, from?: Sender): void {
    if (from) this.memberSide ??= from === 'member' ? side : ((1 - side) as Side);
    if (this.memberSide === undefined) return;
    if (this.opening)
      this.see({ ...sighting, kind: 'open', bytes: Buffer.alloc(0), problem: undefined }, this.memberSide);
    this.opening = false;
    this.see(sighting, side);
  }

  gap(): void {
    this.opening = false;
    this.channel = newChannel(this.endpoint, this.channel.login);
  }

  close(side?: Side, at?: Sighting): void {
    if (side !== undefined && at && this.memberSide !== undefined) this.see(at, side);
  }

  private see(sighting: Sighting, side: Side): void {
    const { channel } = this;
    const frame = frameOf(sighting, channel, side === this.memberSide ? 'member' : 'venue', sighting.time!);
    if (frame.from === 'member') channel.login ??= channel.wire.loginOf(frame);
    this.examiner.see(frame);
  }
}
