import { recordMessage } from '../evidence/messages.js';
import type { Channel, Frame, Sender } from '../net/frame.js';
import type { Micros } from '../values/time.js';
import { watchAll, type Breach, type Judge } from '../venues/common/check.js';
import type { Endpoint, VenueSetup } from '../venues/common/profile.js';
import { isAboutCredentials, isRefusal } from './credentials.js';
import type { Tally } from './findings.js';
import type { PlacedFrame, Sighting } from './traffic.js';

/** How many messages before an offending one are shown with it. */
const CONTEXT = 3;

export interface ExaminerOptions {
  readonly venue: string;
  readonly setup: VenueSetup;
  readonly tally: Tally;
  /** Rules that this traffic can neither keep nor break. */
  readonly unjudged?: readonly string[];
  /** Sets a breach aside for what else is known of the traffic. */
  readonly excuses?: (breach: Breach) => boolean;
}

let channels = 0;
let frames = 0;

export function newChannel({ name, wire }: Endpoint, login?: string): Channel {
  return { id: ++channels, endpoint: name, wire, watched: true, login, adopted: false, partial: false };
}

export function frameOf(sighting: Sighting, channel: Channel, from: Sender, time: Micros): PlacedFrame {
  const { kind, bytes, fix, problem, file, line, packet } = sighting;
  return { number: ++frames, time, channel, from, kind, bytes, fix, problem, file, line, packet };
}

/** Runs a venue's live checks over traffic from a file. */
export class Examiner implements Judge {
  private watch: ((frame: Frame) => void) | undefined;
  private readonly unjudged: ReadonlySet<string>;
  private readonly recent: PlacedFrame[] = [];
  private seen = 0;
  private opened = new WeakSet<Channel>();
  private latest: Channel | undefined;
  private readonly doubts = new Map<Channel, [rule: string, breach: Breach][]>();

  constructor(private readonly options: ExaminerOptions) {
    this.unjudged = new Set(options.unjudged);
  }

  /** For when the traffic has a hole in it, or a new day begins: what the checks had learned may be wrong now. */
  forget(): void {
    this.watch = this.latest = undefined;
    this.opened = new WeakSet();
  }

  see(frame: PlacedFrame): void {
    const { channel } = frame;
    if (frame.kind === 'open') this.opened.add(channel);
    if (channel !== this.latest) channel.partial = !this.opened.has((this.latest = channel));
    if (this.doubts.size > 0 && (frame.from === 'venue' || frame.kind === 'close')) this.settle(frame);
    this.recent[this.seen++ % (CONTEXT + 1)] = frame;
    (this.watch ??= watchAll(this.options.setup.checks, this))(frame);
  }

  tested(rule: string): void {
    const { tested } = this.options.tally;
    if (!tested.has(rule) && !this.unjudged.has(rule)) tested.add(rule);
  }

  broken(rule: string, breach: Breach): void {
    if (this.options.excuses?.(breach)) return;
    const { channel } = breach.frame;
    if (isAboutCredentials(breach)) this.doubts.set(channel, [...(this.doubts.get(channel) ?? []), [rule, breach]]);
    else if (!this.unjudged.has(rule)) this.report(rule, breach);
  }

  private settle(answer: Frame): void {
    for (const [rule, breach] of this.doubts.get(answer.channel) ?? [])
      if (answer.from === 'venue' && isRefusal(this.options.setup, answer, breach)) this.report(rule, breach);
    this.doubts.delete(answer.channel);
  }

  private report(rule: string, { frame, severity = 'failure', ...breach }: Breach): void {
    const { venue, tally } = this.options;
    tally.tested.add(rule);
    tally.add(rule, severity, () => {
      const { file, line, packet } = frame as PlacedFrame;
      const before = this.recent.filter((each) => each.channel === frame.channel && each.number < frame.number);
      const messages = [...before.sort((a, b) => a.number - b.number), frame].map(recordMessage);
      return { venue, rule, severity, cause: 'message', ...breach, file, line, packet, messages };
    });
  }
}
