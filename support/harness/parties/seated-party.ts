import type { Frame } from '../../net/frame.js';
import { Tag } from '../../protocols/fix/standard-fields.js';
import { Presence } from '../member/presence.js';
import { Mismatch } from '../problems.js';
import type { Scene } from '../scene.js';
import { Party } from './party.js';

/** The member in the seat, on one FIX endpoint. */
export class SeatedParty extends Party {
  /** All that it has sent in this scenario. */
  readonly sent: Frame[] = [];
  private readonly presence: Presence;

  constructor(scene: Scene, endpoint: string) {
    super(scene, scene.member.login, endpoint);
    this.presence = scene.prop(Presence);
    const see = (frame: Frame): void => {
      const { channel, kind, from } = frame;
      if (!channel.watched || channel.endpoint !== endpoint || kind !== 'message') return;
      if (from === 'venue') this.hear(frame);
      else this.sent.push(frame);
    };
    scene.frames.forEach(see);
    scene.onFrame(see);
  }

  get connected(): boolean {
    return this.scene.member.line(this.endpoint) !== undefined;
  }

  ready(): Promise<void> {
    return this.presence.ready(this.endpoint);
  }

  async sync(): Promise<void> {
    if (await this.scene.member.roundTrip(this.endpoint, this.scene.signal)) return;
    throw new Mismatch({
      cause: 'silence',
      expected: 'The session goes on, and the member answers a TestRequest',
      actual: this.connected ? 'No Heartbeat came with its TestReqID' : 'The session has ended',
    });
  }

  async logOn(): Promise<void> {
    await this.presence.reconnect(this.endpoint);
    await this.sync();
  }

  logOut(): Promise<void> {
    return this.presence.logOut(this.endpoint);
  }

  cut(): Promise<void> {
    return this.presence.cut(this.endpoint);
  }

  /** Waits for the first message of a type, other than a resent one, that it sends after `from` messages. */
  sends(msgType: string, from: number, what: string): Promise<Frame> {
    const find = (): Frame | undefined =>
      this.sent.slice(from).find(({ fix }) => fix!.msgType === msgType && !fix!.flag(Tag.PossDupFlag));
    return this.scene.expect(what, find, this.scene.member.patience('answer'));
  }
}
