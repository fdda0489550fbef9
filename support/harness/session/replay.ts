import type { Frame } from '../../net/frame.js';
import type { FixMessage } from '../../protocols/fix/message.js';
import { isSessionMessage, MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import { SECOND } from '../../values/time.js';
import { alteration } from '../../venues/common/fix/checks/resends.js';
import { Mismatch } from '../problems.js';
import type { Scene } from '../scene.js';
import { Dialogue } from './dialogue.js';

function isGapFill(message: FixMessage): boolean {
  return message.msgType === MsgType.SequenceReset;
}

/** The number that must follow a message of a replay. */
function successor(message: FixMessage): number {
  return isGapFill(message) ? (message.int(Tag.NewSeqNo) ?? 0) : message.seqNum! + 1;
}

/**
 * Our latest ResendRequest is served: each number once and in order. A member may gap-fill an order that it no longer
 * stands by, which the standard allows. A venue's reports must come again.
 */
export async function expectReplay(scene: Scene): Promise<void> {
  const { voice } = scene.prop(Dialogue);
  const { dictionary } = voice.party.fix;
  const request = scene.frames.findLast(
    ({ channel, from, fix }) =>
      channel === voice.line.channel && from !== voice.subject && fix?.msgType === MsgType.ResendRequest,
  )!;
  const originals = voice.heard.flatMap(({ fix, number }) =>
    number < request.number && !fix!.flag(Tag.PossDupFlag) ? fix! : [],
  );
  const latest = originals.at(-1)!.seqNum!;
  const begin = request.fix!.int(Tag.BeginSeqNo)!;
  const end = Math.min(request.fix!.int(Tag.EndSeqNo) || latest, latest);
  const replay = (): Frame[] =>
    voice.heard.filter(
      ({ fix, number }) =>
        number > request.number && (fix!.seqNum! <= latest || fix!.flag(Tag.PossDupFlag) || isGapFill(fix!)),
    );
  const isWhole = (): boolean => replay().some(({ fix }) => successor(fix!) > end);
  await scene.time.until(
    () => isWhole() || !voice.line.connection.open,
    scene.setup.settings.timeouts.answer * SECOND,
    scene.signal,
  );

  let due = begin;
  for (const frame of replay()) {
    const message = frame.fix!;
    const skipped = originals.find(
      ({ seqNum, msgType }) => seqNum! >= due && seqNum! < successor(message) && !isSessionMessage(msgType),
    );
    const original = originals.find(({ seqNum }) => seqNum === message.seqNum);
    const actual =
      (message.seqNum !== due && `It has MsgSeqNum ${message.seqNum}`) ||
      (!isGapFill(message) && !message.flag(Tag.PossDupFlag) && 'It has no PossDupFlag') ||
      (!isGapFill(message) && original && alteration(dictionary, original, message)) ||
      (isGapFill(message) && voice.subject === 'venue' && skipped && `A gap fill hides message ${skipped.seqNum}`);
    if (actual) {
      const frames = [request, ...replay().filter(({ number }) => number <= frame.number)];
      throw new Mismatch({
        expected: `The replay goes on with message ${due}, or a gap fill from there`,
        actual,
        frames,
      });
    }
    due = successor(message);
  }
  if (due > end) return;
  const actual = due === begin ? 'None of them came' : `The replay stopped before ${due}`;
  throw new Mismatch({
    cause: 'silence',
    expected: `Messages ${begin} to ${end} again, or gap fills over them`,
    actual,
  });
}
