import type { FixMessage } from '../../protocols/fix/message.js';
import { decode } from '../../protocols/fix/reader.js';
import { MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import { Presence } from '../member/presence.js';
import type { Scene } from '../scene.js';
import { expectAnswers } from './answers.js';
import { Dialogue } from './dialogue.js';
import { heartbeatInterval } from './heartbeats.js';
import { SampleTrades } from './sample-trades.js';
import type { VenueVoice } from './voices.js';

/** What befalls the venue's messages on their way to the seated member. */
export class Interference {
  private readonly dialogue: Dialogue;

  constructor(private readonly scene: Scene) {
    this.dialogue = scene.prop(Dialogue);
  }

  async holdFill(order: string): Promise<void> {
    const trades = this.scene.prop(SampleTrades);
    const written = await trades.tradeUnheard(order, 1);
    const fill = written.findIndex((message) => trades.isFill(message));
    this.keep(written.slice(fill), written.slice(0, fill));
  }

  /** More numbers than an engine asks for at once are lost just before the reports. */
  async holdFillAfterGap(order: string, gap: number): Promise<void> {
    const voice = await this.dialogue.asVenue();
    const stop = this.beforeOrder(voice, () => voice.skipTo(voice.next + gap));
    await this.holdReports(order).finally(stop);
  }

  /** The venue asks for the member's latest message just before it reports, and the request is held back too. */
  async holdFillBehindResendRequest(order: string): Promise<void> {
    const voice = await this.dialogue.asVenue();
    const stop = this.beforeOrder(voice, () => {
      const latest = `${voice.session.inbound.next - 1}`;
      voice.line.connection.hold();
      voice.session.send(MsgType.ResendRequest, [
        [Tag.BeginSeqNo, latest],
        [Tag.EndSeqNo, '0'],
      ]);
    });
    await this.holdFill(order).finally(stop);
  }

  async holdReports(order: string): Promise<void> {
    this.keep(await this.scene.prop(SampleTrades).tradeUnheard(order, 3));
  }

  /** The member connects again, and the answer to its Logon is held back. */
  async holdLogon(): Promise<void> {
    const { scene } = this;
    const voice = await this.dialogue.asVenue();
    const { endpoint, fix } = voice.party;
    if (voice.line.connection.open) await voice.party.cut();
    const old = voice.line;
    const stop = scene.host.tap.onFrame(() => voice.line !== old && voice.line.connection.hold());
    await scene.prop(Presence).reconnect(endpoint).finally(stop);
    scene.host.bar(endpoint);
    this.keep(voice.line.connection.release().map((bytes) => decode(bytes, fix.dictionary.dataFields)));
  }

  /** The venue forgets the Heartbeat that came last, so it asks for it before it answers the Logout. */
  async missLastBeforeLogout(): Promise<void> {
    const { session, line } = await this.dialogue.asVenue();
    this.scene.onFrame(({ channel, from, fix }) => {
      if (channel === line.channel && from === 'member' && fix?.msgType === MsgType.Logout) session.inbound.next--;
    });
  }

  reverse(): void {
    this.deliver(this.dialogue.held.toReversed());
  }

  /** One is lost, and each of the others comes again as a possible duplicate. */
  async mangle(): Promise<void> {
    const { session, line } = await this.dialogue.asVenue();
    const { held } = this.dialogue;
    const lost = this.scene.random.pick(held);
    for (const message of held.filter((each) => each !== lost)) {
      line.connection.deliver(message.bytes);
      line.connection.deliver(session.outbound.duplicate(message));
    }
  }

  async cutMidMessage(): Promise<void> {
    await this.cutWithin(this.dialogue.held.map(({ bytes }) => bytes));
  }

  async cutMidResend(): Promise<void> {
    await this.cutWithin(await this.provokeResend());
  }

  /** Fills the gap one number at a time, while the venue's live messages, its answers too, go on as usual. */
  async resendSlowly(): Promise<void> {
    const { scene } = this;
    const { session, line, next } = await this.dialogue.asVenue();
    const pause = 1.5 * heartbeatInterval(scene);
    this.dialogue.voice.skipTo(next + 2);
    await this.provokeResend();
    for (const seqNum of [next, next + 1]) {
      await scene.time.until(() => !line.connection.open, pause, scene.signal);
      line.connection.deliver(session.outbound.gapFill(seqNum, seqNum + 1));
    }
    for (const bytes of session.outbound.replay(next + 2, 0)) line.connection.write(bytes);
  }

  /** Shows the member a gap, and returns the venue's replay unsent. */
  private async provokeResend(): Promise<Buffer[]> {
    const { session, line, party } = await this.dialogue.asVenue();
    const heartbeat = session.outbound.add(MsgType.Heartbeat, []);
    line.connection.hold();
    line.connection.deliver(heartbeat);
    await expectAnswers(this.scene, [[['message', 'ResendRequest']]]);
    const written = line.connection.release();
    return written.filter((bytes) => decode(bytes, party.fix.dictionary.dataFields).flag(Tag.PossDupFlag));
  }

  private async cutWithin(messages: readonly Buffer[]): Promise<void> {
    const { random, time } = this.scene;
    const { line, party } = this.dialogue.voice;
    const at = messages.length >> 1;
    const part = messages[at]!.subarray(0, random.between(20, messages[at]!.length - 1));
    line.connection.deliver(Buffer.concat([...messages.slice(0, at), part]));
    line.connection.hold();
    await time.pause();
    await party.cut();
  }

  /** Acts when the member's order arrives, before the venue has read it. Returns a function that stops this. */
  private beforeOrder(voice: VenueVoice, act: () => void): () => void {
    return this.scene.host.tap.onFrame(({ channel, fix }) => {
      if (channel === voice.line.channel && fix?.msgType === MsgType.NewOrderSingle) act();
    });
  }

  private keep(messages: FixMessage[], prelude: readonly FixMessage[] = []): void {
    this.dialogue.prelude = prelude.map(({ bytes }) => bytes);
    this.dialogue.held = messages;
    this.dialogue.anchor = messages[0]!.seqNum;
  }

  private deliver(messages: readonly FixMessage[]): void {
    for (const { bytes } of messages) this.dialogue.voice.line.connection.deliver(bytes);
  }
}
