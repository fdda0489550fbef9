import type { Frame } from '../../net/frame.js';
import { isSessionMessage, MsgType } from '../../protocols/fix/standard-fields.js';
import { NamedOrders } from '../orders/named-orders.js';
import { Mismatch, type Difference } from '../problems.js';
import type { Scene } from '../scene.js';
import { cellOf, type Row } from '../tables/cells.js';
import { messageOf } from '../tables/fix-fields.js';
import { describeExpected, describeMessage, differenceFrom } from '../tables/fix-match.js';
import type { Party } from './party.js';
import { PlayedFirm } from './played-firm.js';

// What the venue sends to a party, held against a table.

export function compare(scene: Scene, party: Party, row: Row, frame: Frame): Difference | undefined {
  const { labels, prefix } = scene;
  const orders = scene.prop(NamedOrders);
  const orderOf = (message: NonNullable<Frame['fix']>): string | undefined => orders.about(party, message)?.name;
  return differenceFrom(row, frame, { dictionary: party.fix.dictionary, labels, prefix, orderOf });
}

function failAt(scene: Scene, frame: Frame, difference: Difference): never {
  const before = scene.frames.filter(
    (each) => each.channel === frame.channel && each.number < frame.number && !each.channel.wire.isRoutine(each),
  );
  throw new Mismatch({ ...difference, frames: [...before, frame] });
}

/** Takes the next message that counts, and holds it against a row. */
async function expectNext(scene: Scene, party: Party, row: Row, counts: (frame: Frame) => boolean): Promise<void> {
  const frame = await scene.expect(describeExpected(row), () => party.unread.find(counts));
  party.unread.splice(0, party.unread.indexOf(frame) + 1);
  const difference = compare(scene, party, row, frame);
  if (difference) failAt(scene, frame, difference);
}

/** A real member may cause harmless traffic of its own, so what does not fit is passed over. */
async function expectAmong(scene: Scene, party: Party, row: Row): Promise<void> {
  const place = (): number => party.unread.findIndex((frame) => !compare(scene, party, row, frame)) + 1;
  try {
    party.unread.splice(0, await scene.expect(describeExpected(row), place));
  } catch (error) {
    const nearest = error instanceof Mismatch && party.unread.find(isBusiness);
    if (nearest) failAt(scene, nearest, compare(scene, party, row, nearest)!);
    throw error;
  }
}

function isBusiness({ fix }: Frame): boolean {
  return !isSessionMessage(fix!.msgType) || fix!.msgType === MsgType.Reject;
}

/** These application messages or Rejects, in this order, and no others. */
export async function expectExactly(scene: Scene, party: Party, rows: readonly Row[]): Promise<void> {
  if (!(party instanceof PlayedFirm)) {
    for (const row of rows) await expectAmong(scene, party, row);
    return;
  }
  for (const row of rows) await expectNext(scene, party, row, isBusiness);
  await party.sync();
  const extra = party.unread.find(isBusiness);
  if (extra)
    failAt(scene, extra, {
      expected: `Nothing more for ${party.login.id}`,
      actual: describeMessage(party.fix.dictionary, extra),
    });
}

/** The next message of any kind. Heartbeats and TestRequests count only when the row asks for one. */
export async function expectMessage(scene: Scene, party: Party, row: Row): Promise<void> {
  if (!(party instanceof PlayedFirm)) return expectAmong(scene, party, row);
  const { msgType } = messageOf(party.fix.dictionary, cellOf(row, 'message')!);
  await expectNext(
    scene,
    party,
    row,
    (frame) => frame.fix!.msgType === msgType || !frame.channel.wire.isRoutine(frame),
  );
}
