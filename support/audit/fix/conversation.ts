import type { Channel } from '../../net/frame.js';
import type { FixMessage } from '../../protocols/fix/message.js';
import { MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import { DAY, MINUTE, type Micros } from '../../values/time.js';
import { frameOf, newChannel, type Examiner } from '../examiner.js';
import type { Sighting } from '../traffic.js';
import { fixDoorsOf, isMembers, knows, likeliest, narrowed, type FixDoor } from './identify.js';
import type { AuditedMember, Members } from './members.js';

/** How many messages may be held back while it is not yet clear what a connection is. */
const MAX_HELD = 500;
const NOTHING = Buffer.alloc(0);

/** One of a connection's two ends. Which is the member's may not be known at first. */
export type Side = 0 | 1;
export type FixSighting = Sighting & { readonly fix: FixMessage };

export interface Hints {
  /** The side that was seen to connect. */
  readonly caller?: Side;
  readonly port?: number;
}

interface Seat {
  readonly member: AuditedMember;
  readonly side: Side;
  readonly door: FixDoor;
  readonly examiner: Examiner;
  channel: Channel;
}

/** One FIX connection. It holds its first messages until they show whose it is, and then hands all to the checks. */
export class Conversation {
  /** The endpoints that it may be on. */
  doors: readonly FixDoor[];
  /** How many messages each side has sent. */
  readonly counts = [0, 0];
  private held: [FixSighting, Side][] | undefined = [];
  /** Places in `held` before which messages are missing. */
  private readonly gaps = new Set<number>();
  private memberSide: Side | undefined;
  private seat: Seat | undefined;
  private last: Sighting | undefined;
  private time: Micros = 0;

  constructor(
    private readonly members: Members,
    private readonly hints: Hints = {},
  ) {
    const { setup } = members.subject;
    this.doors = narrowed(fixDoorsOf(setup), ({ name, port }) => (setup.settings.ports[name] ?? port) === hints.port);
    this.memberSide = hints.caller;
  }

  take(sighting: FixSighting, side: Side): void {
    this.counts[side]!++;
    if (!this.held) {
      if (this.doors.length > 1) this.reconsider(sighting, side);
      return this.deliver(sighting, side);
    }
    this.held.push([sighting, side]);
    if (sighting.kind === 'message') this.learn(sighting.fix, side);
    const isClear = this.memberSide !== undefined && this.doors.length === 1 && !this.counts.includes(0);
    if (isClear || this.held.length >= MAX_HELD) this.release();
  }

  /** Messages are missing here. The checks go on as they would on a connection that was met in mid-session. */
  skip(): void {
    const { seat, held } = this;
    if (held) this.gaps.add(held.length);
    if (!seat) return;
    this.mark('close', seat.side);
    seat.channel = { ...newChannel(seat.door, seat.channel.login), adopted: true };
  }

  /** What the checks know of the member may no longer hold. */
  forget(): void {
    this.seat?.examiner.forget();
  }

  /** Without a side, the file just shows no more of it. */
  close(side?: Side, at?: Sighting): void {
    this.release();
    if (!this.seat || !this.last) return;
    if (this.counts[1 - this.seat.side] === 0) this.members.findings.note('member-only', this.last);
    if (at) [this.last, this.time] = [at, at.time ?? this.time];
    this.mark('close', side ?? this.seat.side);
    this.seat = undefined;
  }

  private learn(fix: FixMessage, side: Side): void {
    const { setup, logins } = this.members.subject;
    const mine = this.memberSide === undefined ? isMembers(setup, fix, logins) : undefined;
    if (mine !== undefined) this.memberSide = mine ? side : ((1 - side) as Side);
    const ids = [fix.get(Tag.SenderCompID), fix.get(Tag.TargetCompID)];
    this.doors = narrowed(this.doors, (door) => ids.includes(door.fix.compId));
    this.doors = narrowed(this.doors, (door) => knows(door, fix));
    this.doors = narrowed(this.doors, (door) => door.fix.dictionary.beginString === fix.get(Tag.BeginString));
  }

  /** A connection may be idle for hours before a message shows its endpoint. */
  private reconsider({ kind, fix }: FixSighting, side: Side): void {
    if (kind === 'message') this.learn(fix, side);
    const { seat, doors } = this;
    if (!seat || doors.length > 1) return;
    this.seat = { ...seat, door: doors[0]!, examiner: seat.member.examiner };
    this.skip();
  }

  private release(): void {
    const { held, members, hints } = this;
    this.held = undefined;
    if (!held?.length) return;
    const [[first, firstSide]] = held as [[FixSighting, Side]];
    // Failing all else, whoever spoke first is the member, unless it has been another session's venue.
    const side =
      this.memberSide ?? (members.isVenue(first.fix.get(Tag.SenderCompID)) ? ((1 - firstSide) as Side) : firstSide);
    const [named, namedSide] =
      held.find(([{ fix }]) => fix.has(Tag.SenderCompID) && fix.has(Tag.TargetCompID)) ?? held[0]!;
    const ids = [named.fix.get(Tag.SenderCompID) ?? '', named.fix.get(Tag.TargetCompID) ?? ''];
    const [login = '', venue = ''] = namedSide === side ? ids : ids.reverse();
    const { logins } = members.subject;
    if (logins.length > 0 && !logins.includes(login)) return;

    const applVerId = held.find(([{ fix }]) => fix.has(Tag.DefaultApplVerID))?.[0].fix.get(Tag.DefaultApplVerID);
    const member = members.of(
      { member: login, venue, beginString: named.fix.get(Tag.BeginString) ?? '', applVerId },
      first,
    );
    const { name } = likeliest(this.doors, first.fix, first.file);
    const door = fixDoorsOf(member.setup).find((each) => each.name === name)!;
    // A guess must not spoil what the checks know of the member's other connections.
    const examiner = this.doors.length > 1 ? member.newExaminer() : member.examiner;
    this.seat = { member, side, door, examiner, channel: newChannel(door, login) };
    member.answered ||= held.some(([{ fix }, each]) => each !== side && fix.get(Tag.SenderCompID) === venue);
    [this.last, this.time] = [first, first.time ?? first.fix.sendingTime ?? 0];
    if (this.startsAfresh(first.fix)) examiner.forget();

    const opened = firstSide === side && (hints.caller !== undefined || first.fix.msgType === MsgType.Logon);
    if (this.counts[side] === 0) members.findings.note('venue-only', first);
    else if (!opened) members.findings.note('mid-session', first);
    // The checks take an opening as a promise that they will see both sides.
    const answer = held.find(([, each]) => each !== side)?.[0].fix.msgType;
    const isAnswered =
      hints.caller === undefined ? answer === MsgType.Logon || answer === MsgType.Logout : answer !== undefined;
    if (opened && isAnswered && this.gaps.size === 0) this.mark('open', side);
    this.counts[side] = 0;
    for (const [index, [sighting, each]] of held.entries()) {
      if (this.gaps.has(index)) this.skip();
      if (each === side) this.counts[side]++;
      this.deliver(sighting, each);
    }
    if (this.gaps.has(held.length)) this.skip();
  }

  /** A new day's numbers and identifiers may repeat the last one's, and so may those of an earlier stretch. */
  private startsAfresh(first: FixMessage): boolean {
    const { member, door } = this.seat!;
    const before = member.heard.get(door.name) ?? this.time;
    const isNewDay = Math.floor(this.time / DAY) > Math.floor(before / DAY) && first.seqNum === 1;
    return isNewDay || this.time < before - MINUTE;
  }

  private deliver(sighting: FixSighting, side: Side): void {
    const { seat } = this;
    // The venue's messages alone would teach the checks what the member did not yet know.
    if (!seat || this.counts[seat.side] === 0) return;
    const isMember = side === seat.side;
    if (!isMember && sighting.kind === 'garbled') return seat.examiner.forget();
    const time = sighting.time ?? sighting.fix.sendingTime ?? this.time;
    if (isMember) {
      this.time = time;
      this.last = sighting;
      seat.member.heard.set(seat.door.name, time);
    }
    seat.examiner.see(frameOf(sighting, seat.channel, isMember ? 'member' : 'venue', time));
  }

  private mark(kind: 'open' | 'close', side: Side): void {
    const { examiner, channel, side: memberSide } = this.seat!;
    const { file, line, packet } = this.last!;
    const from = side === memberSide ? 'member' : 'venue';
    examiner.see(frameOf({ kind, bytes: NOTHING, file, line, packet }, channel, from, this.time));
  }
}
