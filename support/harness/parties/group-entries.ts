import type { Frame } from '../../net/frame.js';
import { FixMessage } from '../../protocols/fix/message.js';
import { MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import { Mismatch } from '../problems.js';
import type { Scene } from '../scene.js';
import type { Row } from '../tables/cells.js';
import { fieldOf, messageOf } from '../tables/fix-fields.js';
import { compare, expectMessage } from './expectations.js';
import type { Party } from './party.js';

/** Each entry of a repeating group as if it were a message, to be held against a row. */
function entriesOf({ fix }: Party, frame: Frame, countTag: number): Frame[] {
  const message = frame.fix!;
  const msgType = message.index.slice(message.find(Tag.MsgType), message.find(Tag.MsgType) + 3);
  return fix.dictionary.entries(message, countTag).map(({ from, to }) => ({
    ...frame,
    fix: new FixMessage(message.bytes, [...msgType, ...message.index.slice(from, to)]),
  }));
}

/**
 * The party's next message has exactly these entries in its repeating group, a row for each. A heading that is not a
 * field of the group is one of the message itself.
 */
export async function expectEntries(
  scene: Scene,
  party: Party,
  name: string,
  rows: readonly Row[],
  anyOrder = false,
): Promise<void> {
  const { dictionary } = party.fix;
  const { field, group } = messageOf(dictionary, name).body.members.find((member) => member.group)!;
  const inGroup = ([heading]: Row[number]): boolean => group!.allTags.has(fieldOf(dictionary, heading).tag);
  await expectMessage(scene, party, [['message', name], ...rows.flat().filter((cell) => !inGroup(cell))]);
  const frame = party.received.findLast((each) => each.fix!.has(field.tag) && !party.unread.includes(each))!;
  const entries = entriesOf(party, frame, field.tag);
  if (entries.length !== rows.length)
    throw new Mismatch({
      expected: `${name} with ${rows.length} entries`,
      actual: `${entries.length}`,
      frames: [frame],
    });
  rows.forEach((row, number) => {
    const wanted: Row = [['message', name], ...row.filter(inGroup)];
    const fitting = anyOrder ? entries.findIndex((entry) => !compare(scene, party, wanted, entry)) : 0;
    const difference = compare(scene, party, wanted, entries.splice(Math.max(fitting, 0), 1)[0]!);
    if (difference)
      throw new Mismatch({ ...difference, expected: `Entry ${number + 1}: ${difference.expected}`, frames: [frame] });
  });
}

/** The latest Security List entry for a symbol fits the row. */
export async function expectDefined(scene: Scene, party: Party, symbol: string, row: Row): Promise<void> {
  await party.sync();
  const entry = party.received
    .filter(({ fix }) => fix!.msgType === MsgType.SecurityList)
    .flatMap((frame) => entriesOf(party, frame, Tag.NoRelatedSym))
    .findLast(({ fix }) => fix!.get(Tag.Symbol) === symbol);
  if (!entry) throw new Mismatch({ expected: `A Security List with ${symbol}`, actual: 'None has it' });
  const difference = compare(scene, party, [['message', 'Security List'], ...row], entry);
  if (difference)
    throw new Mismatch({ ...difference, frames: party.received.filter(({ number }) => number === entry.number) });
}
