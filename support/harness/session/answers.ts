import type { Frame } from '../../net/frame.js';
import { hasRejectReason } from '../../protocols/fix/session-layer.js';
import { MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import { NamedOrders } from '../orders/named-orders.js';
import { compare } from '../parties/expectations.js';
import { Mismatch } from '../problems.js';
import type { Scene } from '../scene.js';
import { cellOf, NONE, type Row } from '../tables/cells.js';
import { messageOf } from '../tables/fix-fields.js';
import { describeExpected, describeMessage } from '../tables/fix-match.js';
import { Dialogue } from './dialogue.js';

// What the session layer under test sends back.

const DISTURBANCES: readonly string[] = [
  MsgType.ResendRequest,
  MsgType.Reject,
  MsgType.Logout,
  MsgType.BusinessMessageReject,
];

/** A Reject goes without a code that its version lacks. A member may put the nearest one in its place. */
function forVersion(row: Row, { voice }: Dialogue): Row {
  return row.flatMap(([heading, cell]) => {
    const code = Number(/\d+/.exec(cell)?.[0]);
    if (heading !== 'SessionRejectReason' || hasRejectReason(voice.party.fix.dictionary.beginString, code || 0))
      return [[heading, cell] as const];
    return voice.subject === 'venue' ? [[heading, NONE] as const] : [];
  });
}

/** These messages in this order, with anything between them. */
export async function expectAnswers(scene: Scene, rows: readonly Row[]): Promise<void> {
  const dialogue = scene.prop(Dialogue);
  const { party, line, subject } = dialogue.voice;
  let after = 0;
  for (const written of rows) {
    const row = forVersion(dialogue.resolve(written), dialogue);
    const { msgType } = messageOf(party.fix.dictionary, cellOf(row, 'message')!);
    const candidates = (): Frame[] =>
      dialogue.unread.filter(({ fix, number }) => number > after && fix!.msgType === msgType);
    const find = (): Frame | undefined => candidates().find((frame) => !compare(scene, party, row, frame));
    // Many engines reject less than they should. A round trip shows that sooner than a wait does.
    const hurried = msgType === MsgType.Reject && subject === 'member' && scene.scenario.tags.includes('advisory');
    if (hurried && !find()) await scene.member.roundTrip(party.endpoint, scene.signal);
    const patience = hurried ? 0 : scene.setup.settings.timeouts.answer * 1e6;
    await scene.time.until(() => !!find() || !line.connection.open, patience, scene.signal);
    const frame = find();
    if (!frame) {
      const nearest = candidates().at(-1);
      const actual = line.connection.open ? 'Nothing of the kind came' : 'The connection ended without it';
      throw new Mismatch(
        nearest ? compare(scene, party, row, nearest)! : { cause: 'silence', expected: describeExpected(row), actual },
      );
    }
    dialogue.account(frame);
    after = frame.number;
  }
}

/** None of these types came, beyond what earlier steps expected. */
export function expectNone(scene: Scene, msgTypes: readonly string[], expected: string): void {
  const { unread, voice } = scene.prop(Dialogue);
  const frame = unread.find(({ fix }) => msgTypes.includes(fix!.msgType));
  if (!frame) return;
  const frames = scene.frames.filter(({ channel, number }) => channel === frame.channel && number <= frame.number);
  throw new Mismatch({ expected, actual: describeMessage(voice.party.fix.dictionary, frame), frames });
}

export async function expectUndisturbed(scene: Scene): Promise<void> {
  const { party } = scene.prop(Dialogue).voice;
  const expected = 'The session goes on in step: no ResendRequest, no rejection and no Logout';
  try {
    await party.sync();
  } finally {
    expectNone(scene, DISTURBANCES, expected);
  }
  if (!party.connected) throw new Mismatch({ expected, actual: 'The connection has ended' });
}

/** The subject logs out or hangs up, before our side does either. */
export async function expectEnded(scene: Scene, patience = scene.closingPatience): Promise<void> {
  const { line, subject } = scene.prop(Dialogue).voice;
  const expected = `The ${subject} ends the session`;
  await scene.expect(expected, () => !line.connection.open, patience);
  const ending = scene.frames.find(
    ({ channel, kind, fix }) => channel === line.channel && (kind === 'close' || fix?.msgType === MsgType.Logout),
  );
  if (ending?.from !== subject) throw new Mismatch({ expected, actual: 'It stayed until the other side left' });
}

/** Judges the raw bytes, without the codec that wrote them. */
export function expectFramed(scene: Scene): void {
  for (const frame of scene.prop(Dialogue).voice.heard) {
    const [, length, body, sum] =
      /^8=FIXT?\.\d\.\d\x019=(\d+)\x01(35=[^]*\x01)10=(\d{3})\x01$/.exec(frame.bytes.toString('latin1')) ?? [];
    const total = frame.bytes.subarray(0, -7).reduce((sofar, byte) => sofar + byte, 0);
    if (Number(length) === body?.length && Number(sum) === total % 256) continue;
    const expected = 'Tags 8, 9 and 35 first, and a BodyLength and CheckSum that fit the bytes';
    throw new Mismatch({ expected, actual: frame.problem ?? 'They do not', frames: [frame] });
  }
}

/** The venue took a played firm's orders once each, and in this order. */
export async function expectAccepted(scene: Scene, names: readonly string[]): Promise<void> {
  await scene.prop(Dialogue).voice.party.sync();
  let previous = 0;
  for (const name of names) {
    const reports = scene
      .prop(NamedOrders)
      .get(name)
      .reports.filter((report) => !report.flag(Tag.PossDupFlag));
    const refusal = reports.find((report) => scene.setup.orders!.readReport(report).status === 'rejected');
    const orderIds = new Set(reports.map((report) => report.get(Tag.OrderID)));
    const actual =
      (reports.length === 0 && 'No report came') ||
      (refusal && `It was rejected: ${refusal.get(Tag.Text)}`) ||
      (orderIds.size > 1 && `It was entered ${orderIds.size} times`) ||
      (reports[0]!.seqNum! < previous && 'It was taken out of turn');
    if (actual) throw new Mismatch({ expected: `The venue accepts order ${name} once, in its turn`, actual });
    previous = reports[0]!.seqNum!;
  }
}
