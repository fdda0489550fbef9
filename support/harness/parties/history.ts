import { MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import { Mismatch } from '../problems.js';
import type { Scene } from '../scene.js';
import { cellOf, type Row } from '../tables/cells.js';
import { messageOf } from '../tables/fix-fields.js';
import { describeExpected } from '../tables/fix-match.js';
import { compare } from './expectations.js';
import type { SeatedParty } from './seated-party.js';

// Expectations on a scenario's traffic so far.

/** The member's latest message of the row's type fits the row. */
export async function expectSent(scene: Scene, member: SeatedParty, row: Row): Promise<void> {
  const { msgType } = messageOf(member.fix.dictionary, cellOf(row, 'message')!);
  const frame = await scene.expect(`The member sends ${describeExpected(row)}`, () =>
    member.sent.findLast(({ fix }) => fix!.msgType === msgType),
  );
  const difference = compare(scene, member, row, frame);
  if (difference) throw new Mismatch({ ...difference, frames: [frame] });
}

export function expectUniqueExecIds({ frames }: Scene): void {
  const reports = frames.filter(({ fix }) => fix?.msgType === MsgType.ExecutionReport && !fix.flag(Tag.PossDupFlag));
  const execIds = reports.map(({ fix }) => fix!.get(Tag.ExecID));
  const repeated = execIds.find((execId, index) => execIds.indexOf(execId) < index);
  if (repeated === undefined) return;
  throw new Mismatch({
    expected: 'Each report has an ExecID of its own',
    actual: `${repeated} came twice`,
    field: Tag.ExecID,
    frames: reports.filter((_, index) => execIds[index] === repeated),
  });
}
