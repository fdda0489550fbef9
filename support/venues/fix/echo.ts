import type { Fields, FixMessage } from '../../protocols/fix/message.js';
import { bodyOf, returnRoute } from '../../protocols/fix/routing.js';
import type { FixSession } from '../../protocols/fix/session/session.js';
import { Tag } from '../../protocols/fix/standard-fields.js';

/** In the order that they name a message: a report by its ExecID, though it has a ClOrdID too. */
const BUSINESS_IDS: readonly number[] = [Tag.ExecID, Tag.TradeReportID, Tag.ClOrdID, Tag.QuoteID];

/** Sends each application message back. */
export class Echo {
  private readonly seen = new Set<string>();

  constructor(private readonly session: FixSession) {}

  receive(message: FixMessage): void {
    const { dictionary } = this.session.settings;
    const body = bodyOf(dictionary, message);
    const id = `${message.msgType} ${this.businessId(message, body)}`;
    if (message.flag(Tag.PossResend) && this.seen.has(id)) return;
    this.seen.add(id);
    const flag = message.fields().filter(([tag]) => tag === Tag.PossResend);
    this.session.send(message.msgType, [...returnRoute(dictionary, message), ...flag, ...body]);
  }

  forget(): void {
    this.seen.clear();
  }

  /** Failing a well-known ID, the first one that the message type requires; failing that, the whole body. */
  private businessId(message: FixMessage, body: Fields): string {
    const { members } = this.session.settings.dictionary.messages.get(message.msgType)!.body;
    const ids = members.filter(({ field, required }) => required && /(?<!Security)I[Dd]$/.test(field.name));
    const tag = [...BUSINESS_IDS, ...ids.map(({ field }) => field.tag)].find((each) => message.has(each));
    return tag === undefined ? body.join() : message.get(tag)!;
  }
}
