import { isSessionMessage, MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import { Conversation, type FixSighting, type Side } from './conversation.js';
import { knows, type FixDoor } from './identify.js';
import type { Members } from './members.js';

/**
 * Sessions on several endpoints, under the same CompIDs and in one file. Nothing says whose a heartbeat is, so only
 * the application messages that belong to one endpoint by their type are judged.
 */
export class Tangle {
  private readonly conversations = new Map<FixDoor | undefined, Conversation>();

  constructor(
    private readonly members: Members,
    private readonly doors: readonly FixDoor[],
    readonly file: string | undefined,
  ) {}

  take(sighting: FixSighting, side: Side): void {
    const { fix } = sighting;
    // Any of them may have connected again, or started its numbers again.
    if (fix.msgType === MsgType.Logon) return this.close(fix.seqNum === 1);
    if (isSessionMessage(fix.msgType) || fix.flag(Tag.PossDupFlag)) return;
    // Plain FIX judges every session alike, so there any type will do.
    const [door, other] = this.doors.length > 1 ? this.doors.filter((each) => knows(each, fix)) : [];
    if (other || (!door && this.doors.length > 1)) return;
    if (!this.conversations.has(door)) this.conversations.set(door, new Conversation(this.members));
    const conversation = this.conversations.get(door)!;
    conversation.take(sighting, side);
    conversation.skip();
  }

  close(forget = false): void {
    for (const conversation of this.conversations.values()) {
      if (forget) conversation.forget();
      conversation.close();
    }
    this.conversations.clear();
  }
}
