import type { WireFormat } from '../../net/frame.js';
import type { FixMessage } from '../../protocols/fix/message.js';
import { isSessionMessage, Tag } from '../../protocols/fix/standard-fields.js';
import { encode } from '../../protocols/fix/writer.js';

const FRAMING: readonly number[] = [Tag.BeginString, Tag.BodyLength, Tag.CheckSum];
const OF_THE_PLACE: readonly number[] = [Tag.MsgSeqNum, Tag.SendingTime];

/** The same writes with their application messages in reverse, as if those had overtaken each other inside the venue. */
export function withReportsReversed(writes: readonly Buffer[], wire: WireFormat): Buffer[] {
  const messages: FixMessage[] = [];
  writes.forEach(wire.reader(({ fix }) => void messages.push(fix!)));
  const reports = messages.filter(({ msgType }) => !isSessionMessage(msgType));
  return messages.map((place) => {
    const message = isSessionMessage(place.msgType) ? place : reports.pop()!;
    const fields = message.fields().filter(([tag]) => !FRAMING.includes(tag));
    return encode(
      place.get(Tag.BeginString)!,
      fields.map(([tag, value]) => [tag, OF_THE_PLACE.includes(tag) ? place.get(tag)! : value]),
    );
  });
}
