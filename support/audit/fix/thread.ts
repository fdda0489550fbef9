import { MsgType } from '../../protocols/fix/standard-fields.js';
import type { Conversation, FixSighting, Side } from './conversation.js';
import { UnseenNumbers } from './unseen-numbers.js';

/** A connection as a log shows it. */
export class Thread {
  /** Each side that has spoken began with a Logon. */
  opened = true;
  /** By side: the number that should come next, and the last message. */
  readonly next: (number | undefined)[] = [];
  readonly last: (FixSighting | undefined)[] = [];
  readonly unseen: readonly UnseenNumbers[] = [new UnseenNumbers(), new UnseenNumbers()];

  constructor(readonly conversation: Conversation) {}

  get hasEnded(): boolean {
    return this.hasLeft(0) || this.hasLeft(1);
  }

  hasLeft(side: Side): boolean {
    return this.last[side]?.fix.msgType === MsgType.Logout;
  }
}
