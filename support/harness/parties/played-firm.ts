import type { Frame } from '../../net/frame.js';
import type { Fields } from '../../protocols/fix/message.js';
import { MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import { formatTimestamp } from '../../protocols/fix/timestamp.js';
import { encode, present } from '../../protocols/fix/writer.js';
import type { Login } from '../../venues/common/settings.js';
import { Mismatch } from '../problems.js';
import type { Scene } from '../scene.js';
import type { Row } from '../tables/cells.js';
import { overlay } from '../tables/fix-fields.js';
import { describeMessage } from '../tables/fix-match.js';
import type { Line } from '../venue-host.js';
import { Party } from './party.js';

/** A firm that the harness plays. It has no session engine, so it sends exactly what a step says, right or wrong. */
export class PlayedFirm extends Party {
  nextOut = 1;
  nextIn = 1;
  /** Whether it answers TestRequests, which is all that it does unasked. */
  responsive = true;
  line: Line | undefined;
  private roundTrips = 0;

  constructor(scene: Scene, login: Login, endpoint: string) {
    super(scene, login, endpoint);
    scene.onFrame(
      (frame) => frame.channel === this.line?.channel && frame.from === 'venue' && frame.fix && this.hear(frame),
    );
  }

  get connected(): boolean {
    return this.line?.connection.open ?? false;
  }

  async ready(): Promise<void> {
    if (!this.line) await this.logOn();
  }

  async connect(): Promise<void> {
    if (!this.line) Object.assign(this, await this.scene.site.resume?.(this.login, this.endpoint));
    if (!this.connected) this.line = await this.scene.dial(this.endpoint);
  }

  /** A right Logon's body. */
  logonFields(): Fields {
    const { dictionary, heartBtInt, policy } = this.fix;
    return present([
      [Tag.EncryptMethod, 0],
      [Tag.HeartBtInt, heartBtInt],
      [Tag.ResetSeqNumFlag, policy.reset === 'require' ? 'Y' : undefined],
      ...this.fix.credentials(this.login),
      [Tag.DefaultApplVerID, dictionary.applVerId],
    ]);
  }

  /** Logs on properly, and asks for whatever it has missed. */
  async logOn(): Promise<void> {
    const { policy, dictionary } = this.fix;
    if (policy.reset === 'require' || policy.resetOnDisconnect) this.nextOut = this.nextIn = 1;
    await this.connect();
    const [expected, from] = [this.nextIn, this.received.length];
    this.send(MsgType.Logon, this.logonFields());
    const reply = await this.scene.expect(`A Logon in reply to ${this.login.id}`, () => this.received[from]);
    if (reply.fix!.msgType !== MsgType.Logon) {
      throw new Mismatch({
        expected: `A Logon in reply to ${this.login.id}`,
        actual: describeMessage(dictionary, reply),
      });
    }
    this.unread = this.unread.filter((frame) => frame !== reply);
    if (reply.fix!.seqNum! <= expected) return;
    this.send(
      MsgType.ResendRequest,
      present([
        [Tag.BeginSeqNo, expected],
        [Tag.EndSeqNo, 0],
      ]),
    );
    await this.sync();
  }

  async logOut(): Promise<void> {
    const from = this.received.length;
    this.send(MsgType.Logout, []);
    // A target may leave the closing to us.
    if (this.scene.site.lingers) {
      const answered = (): boolean => this.received.slice(from).some(({ fix }) => fix!.msgType === MsgType.Logout);
      await this.scene.expect('A Logout in reply', () => answered() || !this.connected);
      if (this.connected) await this.cut();
    }
    await this.scene.expect('The venue closes the connection after a Logout', () => !this.connected);
  }

  async cut(): Promise<void> {
    this.line?.connection.destroy();
    await this.scene.time.pause();
  }

  /** The next message, with a row laid over its header and body. It takes a number unless the row gives one. */
  compose(msgType: string, body: Fields, row: Row = []): Buffer {
    const { dictionary, compId, policy } = this.fix;
    const header = present([
      [Tag.BeginString, dictionary.beginString],
      [Tag.MsgType, msgType],
      [Tag.SenderCompID, this.login.id],
      [Tag.TargetCompID, compId],
      [Tag.MsgSeqNum, this.nextOut],
      [Tag.SendingTime, formatTimestamp(this.scene.time.now(), policy.timestampDigits)],
    ]);
    if (!row.some(([heading]) => heading === 'MsgSeqNum')) this.nextOut++;
    const fields = overlay(dictionary, msgType, [...header, ...body], row, this.scene);
    const inHeader = ([tag]: Fields[number]): boolean => dictionary.header.allTags.has(tag);
    const [beginString, ...rest] = [...fields.filter(inHeader), ...fields.filter((field) => !inHeader(field))];
    return encode(beginString![1], rest);
  }

  send(msgType: string, body: Fields, row?: Row): void {
    this.write(this.compose(msgType, body, row));
  }

  write(bytes: Buffer): void {
    this.line!.connection.write(bytes);
  }

  async sync(): Promise<void> {
    if (!this.connected) return this.scene.time.pause();
    const id = `SYNC-${++this.roundTrips}`;
    const from = this.received.length;
    this.send(MsgType.TestRequest, [[Tag.TestReqID, id]]);
    const answered = (): boolean => this.received.slice(from).some(({ fix }) => fix!.get(Tag.TestReqID) === id);
    await this.scene.expect(
      `A Heartbeat that answers ${this.login.id}'s TestRequest`,
      () => answered() || !this.connected,
    );
  }

  protected override hear(frame: Frame): void {
    const message = frame.fix!;
    this.nextIn = Math.max(this.nextIn, (message.seqNum ?? 0) + 1);
    if (message.get(Tag.TestReqID)?.startsWith('SYNC-')) this.received.push(frame);
    else super.hear(frame);
    if (message.msgType !== MsgType.TestRequest || !this.responsive) return;
    // After this frame has reached every listener, so that the traffic stays in order.
    queueMicrotask(() => this.send(MsgType.Heartbeat, present([[Tag.TestReqID, message.get(Tag.TestReqID)]])));
  }
}
