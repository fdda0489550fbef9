import { FixMessage } from '../../protocols/fix/message.js';
import { Tag } from '../../protocols/fix/standard-fields.js';
import { Mismatch } from '../problems.js';
import type { Scene } from '../scene.js';
import type { Row } from '../tables/cells.js';
import { fieldOf, messageOf } from '../tables/fix-fields.js';
import { compare, expectMessage } from './expectations.js';
import type { Party } from './party.js';

/**
 * The party's next message has exactly these entries in its repeating group, a row for each. A heading that is not a
 * field of the group is one of the message itself.
 */
export async function expectEntries(scene: Scene, party: Party, name: string, rows: readonly Row[]): Promise<void> {
  const { dictionary } = party.fix;
  const { field, group } = messageOf(dictionary, name).body.members.find((member) => member.group)!;
  const inGroup = ([heading]: Row[number]): boolean => group!.allTags.has(fieldOf(dictionary, heading).tag);
  await expectMessage(scene, party, [['message', name], ...rows.flat().filter((cell) => !inGroup(cell))]);
  const frame = party.received.findLast((each) => each.fix!.has(field.tag) && !party.unread.includes(each))!;
  const { bytes, index } = frame.fix!;
  const entries = dictionary.entries(frame.fix!, field.tag);
  if (entries.length !== rows.length)
    throw new Mismatch({
      expected: `${name} with ${rows.length} entries`,
      actual: `${entries.length}`,
      frames: [frame],
    });
  const msgType = frame.fix!.find(Tag.MsgType);
  entries.forEach(({ from, to }, at) => {
    const alone = new FixMessage(bytes, [...index.slice(msgType, msgType + 3), ...index.slice(from, to)]);
    const difference = compare(scene, party, [['message', name], ...rows[at]!.filter(inGroup)], {
      ...frame,
      fix: alone,
    });
    if (difference)
      throw new Mismatch({ ...difference, expected: `Entry ${at + 1}: ${difference.expected}`, frames: [frame] });
  });
}
