import type { FixMessage } from '../../protocols/fix/message.js';
import { MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import { MINUTE, SECOND, type Micros } from '../../values/time.js';
import { Conversation, type FixSighting, type Side } from './conversation.js';
import { knows } from './identify.js';
import type { Members } from './members.js';

/** A connection as a log shows it. */
interface Thread {
  readonly conversation: Conversation;
  /** By side: the number that should come next, and the last message. */
  readonly next: (number | undefined)[];
  readonly last: (FixSighting | undefined)[];
}

/** All that two CompIDs say to each other. There is one thread, unless a venue has one CompID on several endpoints. */
interface Pair {
  readonly ids: readonly [string, string];
  threads: Thread[];
}

function timeOf(sighting: FixSighting | undefined): Micros {
  return sighting?.fix.time(Tag.SendingTime) ?? NaN;
}

/** A log does not show connections. This works them out from CompIDs, Logons and sequence numbers. */
export class LoggedSessions {
  /** By sender, and then by target. */
  private readonly routes = new Map<string, Map<string, readonly [Pair, Side]>>();
  private readonly pairs: Pair[] = [];

  constructor(private readonly members: Members) {}

  take(sighting: FixSighting): void {
    const { fix } = sighting;
    const route = this.routeOf(sighting);
    if (!route) return this.lost();
    const [pair, side] = route;
    const seqNum = fix.seqNum;
    const thread = this.threadFor(pair, sighting, side);
    const [next, last] = [thread.next[side], thread.last[side]];
    if (next !== undefined && seqNum !== next && !fix.flag(Tag.PossDupFlag)) {
      if (pair.threads.length > 1) thread.conversation.skip();
      else if (last?.bytes.equals(sighting.bytes)) return this.members.findings.note('repeated', sighting);
      else if (seqNum! > next && fix.msgType !== MsgType.SequenceReset) {
        this.members.findings.note('gap', sighting);
        thread.conversation.skip();
      }
    }
    const newSeqNo = fix.msgType === MsgType.SequenceReset ? fix.int(Tag.NewSeqNo) : undefined;
    if (seqNum !== undefined) thread.next[side] = Math.max(next ?? 0, newSeqNo ?? seqNum + 1);
    thread.last[side] = sighting;
    thread.conversation.take(sighting, side);
  }

  /** A message could not be read, so it may have been any session's. */
  lost(): void {
    this.members.forget();
  }

  end(): void {
    for (const { threads } of this.pairs) for (const { conversation } of threads.splice(0)) conversation.close();
  }

  private routeOf({ fix, kind }: FixSighting): readonly [Pair, Side] | undefined {
    const [sender = '', target = ''] = [fix.get(Tag.SenderCompID), fix.get(Tag.TargetCompID)];
    const known = this.routes.get(sender)?.get(target) ?? this.misaddressed(fix, sender, target);
    if (known || (kind === 'garbled' && !(sender && target))) return known;
    const pair: Pair = { ids: [sender, target], threads: [] };
    this.pairs.push(pair);
    for (const side of [1, 0] as const) {
      const [from, to] = [pair.ids[side], pair.ids[1 - side]!];
      this.routes.set(from, (this.routes.get(from) ?? new Map<string, readonly [Pair, Side]>()).set(to, [pair, side]));
    }
    return [pair, 0];
  }

  /** A message with one wrong CompID still bears its session's next number. */
  private misaddressed(fix: FixMessage, sender: string, target: string): readonly [Pair, Side] | undefined {
    if (fix.msgType === MsgType.Logon) return undefined;
    const routes = [...(this.routes.get(sender)?.values() ?? [])];
    for (const [pair, side] of this.routes.get(target)?.values() ?? []) routes.push([pair, (1 - side) as Side]);
    return routes.find(([{ threads }, side]) => threads.some(({ next }) => next[side] === fix.seqNum));
  }

  private threadFor(pair: Pair, sighting: FixSighting, side: Side): Thread {
    const { threads } = pair;
    const thread = threads.length > 1 ? this.likeliestOf(threads, sighting.fix, side) : threads[0];
    if (!thread) return this.start(pair);
    const { fix } = sighting;
    const [own, other] = [thread.last[side], thread.last[1 - side]];
    if (fix.msgType === MsgType.Logon && !fix.flag(Tag.PossDupFlag)) {
      const isAnswer = !own && !this.standsApart(thread, sighting, side);
      if (isAnswer || (own?.bytes.equals(sighting.bytes) && threads.length === 1 && !other)) return thread;
      // It may be a second session under the same CompIDs, on another endpoint.
      const ended = own?.fix.msgType === MsgType.Logout || other?.fix.msgType === MsgType.Logout || !own || !other;
      const isSecond =
        threads.length < this.endpointsFor(pair) && thread.next[side] !== fix.seqNum && !(ended && other);
      return this.start(pair, isSecond ? undefined : thread);
    }
    const movedOn =
      own &&
      own.file !== sighting.file &&
      (timeOf(sighting) < timeOf(own) - MINUTE || fix.seqNum !== thread.next[side]);
    if (movedOn || (!own && this.standsApart(thread, sighting, side))) return this.start(pair, thread);
    const { doors } = thread.conversation;
    const isElsewhere =
      !knows(doors[0]!, fix) && fix.seqNum !== thread.next[side] && own && threads.length < this.endpointsFor(pair);
    return isElsewhere ? this.start(pair) : thread;
  }

  /** Some logs have all of one side's messages first, or each side in a file of its own. */
  private standsApart({ conversation, last }: Thread, first: FixSighting, side: Side): boolean {
    const other = last[1 - side]!;
    return other.file !== first.file || (conversation.counts[1 - side]! > 2 && timeOf(first) <= timeOf(other) - SECOND);
  }

  private likeliestOf(threads: readonly Thread[], fix: FixMessage, side: Side): Thread {
    const isLogon = fix.msgType === MsgType.Logon;
    const score = ({ conversation: { doors }, next, last }: Thread): number =>
      (doors.some((door) => knows(door, fix)) ? 8 : 0) +
      (isLogon && next[side] === undefined ? 4 : 0) +
      (next[side] === fix.seqNum ? 2 : 0) +
      (isLogon === (last[side]?.fix.msgType === MsgType.Logout) ? 1 : 0);
    return threads.reduce((best, thread) => (score(thread) > score(best) ? thread : best));
  }

  private endpointsFor({ ids }: Pair): number {
    return this.members.subject.setup.endpoints.filter(({ fix }) => fix && ids.includes(fix.compId)).length;
  }

  private start(pair: Pair, replaced?: Thread): Thread {
    replaced?.conversation.close();
    const shared = pair.threads.some((each) => each !== replaced);
    const thread: Thread = { conversation: new Conversation(this.members), next: [], last: [] };
    // Which of them a Logon belongs to is a guess, so none may count as still connected.
    if (shared) for (const each of pair.threads) each.conversation.detach();
    pair.threads = [...pair.threads.filter((each) => each !== replaced), thread];
    return thread;
  }
}
