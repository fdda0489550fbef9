import type { Frame } from '../../net/frame.js';
import type { FixMessage } from '../../protocols/fix/message.js';
import { BusinessRejectReason, SessionRejectReason, Tag } from '../../protocols/fix/standard-fields.js';
import { formatTimestamp } from '../../protocols/fix/timestamp.js';
import { MINUTE } from '../../values/time.js';
import { Presence } from '../member/presence.js';
import { Parties, THE_MEMBER, type PartyName } from '../parties/parties.js';
import type { Prop, Scene } from '../scene.js';
import type { Row } from '../tables/cells.js';
import { FirmVoice, VenueVoice, type Voice } from './voices.js';

const REASONS: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  SessionRejectReason,
  BusinessRejectReason,
};

/** A scenario's exchange with the session layer under test, which is the venue's or the seated member's. */
export class Dialogue implements Prop {
  /** What the venue wrote and a step kept from the member, oldest first. */
  held: FixMessage[] = [];
  /**
   * What the venue wrote just before that. It goes out with our next message: sent sooner, it could draw a request
   * from the member, whose answer would show it the gap.
   */
  prelude: Buffer[] = [];
  /** The number that tables call `n`: that of the held message, or else our next when the first table is sent. */
  anchor: number | undefined;
  private current: Voice | undefined;
  private readonly accounted = new Set<Frame>();
  private opened = 0;
  private marked = 0;

  constructor(private readonly scene: Scene) {}

  get voice(): Voice {
    if (!this.current) throw new Error('No step has spoken on a FIX session yet');
    return this.current;
  }

  /** The subject's messages since the last `When` that no step has accounted for. */
  get unread(): Frame[] {
    return this.voice.heard.filter((frame) => frame.number > this.marked && !this.accounted.has(frame));
  }

  account(frame: Frame): void {
    this.accounted.add(frame);
  }

  mark(): void {
    this.marked = this.scene.frames.at(-1)?.number ?? 0;
  }

  /** Speaks for a played firm. Unless it is to log on by itself, it is logged on first. */
  async asFirm(name: PartyName, logsOn = false): Promise<Voice> {
    const firm = this.scene.prop(Parties).played(name);
    await (logsOn ? firm.connect() : firm.ready());
    if (this.current?.party !== firm) this.open(new FirmVoice(this.scene, firm));
    return this.voice;
  }

  async asVenue(): Promise<VenueVoice> {
    if (this.current instanceof VenueVoice) return this.current;
    const { scene } = this;
    const member = await scene.prop(Parties).member();
    const voice = new VenueVoice(scene, member, await scene.prop(Presence).line(member.endpoint));
    this.opened = scene.frames.at(-1)?.number ?? 0;
    await member.sync();
    this.open(voice);
    // A member that leaves must not be back before the scenario has seen it go.
    scene.host.bar(member.endpoint);
    return voice;
  }

  /** Speaks for whichever side is not under test. */
  speak(): Promise<Voice> {
    return this.scene.seated ? this.asVenue() : this.asFirm(THE_MEMBER);
  }

  /**
   * Works out the cells that depend on the session: `n+2` in our numbers, `first` and `last-1` in the subject's,
   * `10 minutes ago`, and the standard's names of reject reasons.
   */
  resolve(row: Row, now = this.scene.time.now()): Row {
    return row.map(([heading, cell]) => {
      const [, base, offset = '0'] = /^(n|first|last)([+-]\d+)?$/.exec(cell) ?? [];
      if (base) return [heading, `${this.numberOf(base) + Number(offset)}`];
      const [time, minutes = '0', when] = /^(?:now|(\d+) minutes? (ago|ahead))$/.exec(cell) ?? [];
      if (time) return [heading, formatTimestamp(now + Number(minutes) * (when === 'ago' ? -MINUTE : MINUTE), 0)];
      const codes = cell.split(' or ').map((name) => REASONS[heading]?.[name]);
      return [
        heading,
        codes.includes(undefined) ? cell : codes.length > 1 ? `/^(${codes.join('|')})$/` : `${codes[0]}`,
      ];
    });
  }

  private open(voice: Voice): void {
    this.current = voice;
    this.anchor = undefined;
    this.mark();
  }

  private numberOf(base: string): number {
    if (base === 'n') return (this.anchor ??= this.voice.next);
    const own = this.voice.heard.filter(({ fix, number }) => number > this.opened && !fix!.flag(Tag.PossDupFlag));
    return own.at(base === 'first' ? 0 : -1)?.fix!.seqNum ?? 1;
  }
}
