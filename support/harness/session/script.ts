import { conform } from '../../protocols/fix/conform.js';
import { Layout } from '../../protocols/fix/dictionary.js';
import type { Field, Fields, FixMessage } from '../../protocols/fix/message.js';
import { isSessionMessage, MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import { formatTimestamp } from '../../protocols/fix/timestamp.js';
import { encode } from '../../protocols/fix/writer.js';
import type { Micros } from '../../values/time.js';
import { trickle } from '../member/wire-faults.js';
import { PlayedFirm } from '../parties/played-firm.js';
import type { Scene } from '../scene.js';
import { cellOf, type Row } from '../tables/cells.js';
import { messageOf, overlay } from '../tables/fix-fields.js';
import { DAMAGE, damaged } from './damage.js';
import { Dialogue } from './dialogue.js';
import { SampleTrades } from './sample-trades.js';
import { VARIATIONS, type Draft } from './variations.js';

/** What a message may be sent "with". */
export const FLAWS = [...Object.keys(DAMAGE), ...Object.keys(VARIATIONS)];

/** Turns a table into the bytes that our side of the session sends, right or wrong. */
export class Script {
  private readonly dialogue: Dialogue;

  constructor(private readonly scene: Scene) {
    this.dialogue = scene.prop(Dialogue);
  }

  async send(rows: readonly Row[], pace: 'at once' | 'byte by byte' = 'at once'): Promise<void> {
    const { scene, dialogue } = this;
    const { voice } = dialogue;
    if (rows.some((row) => /^order "/.test(cellOf(row, 'message') ?? ''))) await scene.prop(SampleTrades).prepare();
    const now = scene.time.now();
    dialogue.anchor ??= voice.next;
    const scripted = rows.flatMap((row) => this.bytesOf(dialogue.resolve(row, now), now));
    const bytes = Buffer.concat([...dialogue.prelude.splice(0), ...scripted]);
    const { connection } = voice.line;
    if (pace === 'at once') {
      connection.deliver(bytes);
      return scene.time.pause();
    }
    // Whatever else our side sends meanwhile must wait its turn.
    connection.hold();
    await trickle(scene, connection, bytes, () => 1);
    for (const later of connection.release()) connection.deliver(later);
  }

  private bytesOf(row: Row, now: Micros): Buffer[] {
    const { scene, dialogue } = this;
    const { voice, held } = dialogue;
    const { dictionary, policy } = voice.party.fix;
    const [name = '', flaw, number] = ['message', 'with', 'MsgSeqNum'].map((heading) => cellOf(row, heading));
    if (flaw && !FLAWS.includes(flaw)) throw new Error(`A message cannot be sent with "${flaw}"`);
    const isHeld = name === 'the fill' || name === 'the Logon';
    if (isHeld && !held[0]) throw new Error(`No step has held back ${name}`);
    const right = isHeld ? held[0]! : this.draft(name, now);
    const seqNum = number === undefined ? right.seqNum! : number === 'next' ? voice.next : Number(number);
    const changes: Row = [
      ...(number === '(none)' ? [['34', number] as const] : [['34', `${seqNum}`] as const]),
      ...(cellOf(row, 'SendingTime') ? [] : [['52', formatTimestamp(now, policy.timestampDigits)] as const]),
      ...row.filter(([heading]) => !['message', 'with', 'MsgSeqNum'].includes(heading)),
    ];
    const unframed = right.fields().filter(([tag]) => tag !== Tag.BodyLength && tag !== Tag.CheckSum);
    const fields = overlay(dictionary, right.msgType, unframed, changes, scene);
    this.count(seqNum, new Map(fields));
    if (name === 'the fill') scene.prop(SampleTrades).noteFill(new Map(fields));

    const inHeader = ([tag]: Field): boolean => dictionary.header.allTags.has(tag);
    const draft: Draft = { header: fields.filter(inHeader), body: fields.filter((field) => !inHeader(field)) };
    const layout = dictionary.messages.get(right.msgType)?.body ?? new Layout([]);
    const varied = VARIATIONS[flaw ?? '']?.(draft, { dictionary, layout, random: scene.random, now });
    const { header, body } = { ...draft, ...varied };
    const bytes = encode(header[0]![1], [...header.slice(1), ...body]);
    const followers = isHeld ? held.splice(1).map((message) => message.bytes) : [];
    return [flaw && DAMAGE[flaw] ? damaged(bytes, flaw) : bytes, ...followers];
  }

  /** Keeps our next number ahead of all that we have used. A Sequence Reset's own number does not count. */
  private count(seqNum: number, fields: ReadonlyMap<number, string>): void {
    const isReset = fields.get(Tag.MsgType) === MsgType.SequenceReset && fields.get(Tag.GapFillFlag) !== 'Y';
    this.dialogue.voice.skipTo(Math.max(isReset ? 0 : seqNum + 1 || 0, Number(fields.get(Tag.NewSeqNo)) || 0));
  }

  private draft(name: string, now: Micros): FixMessage {
    const { voice } = this.dialogue;
    const order = /^order "(\w+)"$/.exec(name)?.[1];
    if (order) return voice.draft(MsgType.NewOrderSingle, voice.next, this.scene.prop(SampleTrades).fieldsOf(order));
    const msgType = /^MsgType (\S+)$/.exec(name)?.[1] ?? messageOf(voice.party.fix.dictionary, name).msgType;
    return voice.draft(msgType, voice.next, this.bodyFor(msgType, now));
  }

  /** What a message holds unless its row says otherwise. */
  private bodyFor(msgType: string, now: Micros): Fields {
    const { party, heard } = this.dialogue.voice;
    if (msgType === MsgType.Logon && party instanceof PlayedFirm) return party.logonFields();
    if (msgType === MsgType.TestRequest) return [[Tag.TestReqID, 'PING']];
    if (msgType === MsgType.Reject) {
      const harmless = heard.findLast(({ fix }) => isSessionMessage(fix!.msgType));
      return [[Tag.RefSeqNum, `${harmless?.fix!.seqNum ?? 1}`]];
    }
    return isSessionMessage(msgType) ? [] : conform(party.fix.dictionary, msgType, [], now);
  }
}
