import { placeOf } from '../evidence/explain.js';
import type { AuditSummary, Finding, Place } from '../evidence/record.js';
import { counted } from '../evidence/wording.js';

/** Beyond this, for one rule or for damage, only a count is kept. */
export const MAX_LISTED = 100;

const NOTES = {
  mended: 'A logger had masked or recoded a message, so its length and checksum were not judged',
  repeated: 'The same message was logged twice in a row, and was judged once',
  'mid-session': 'A connection is shown without its opening, so how it logged on was not judged',
  'member-only': "The venue's side of a connection is missing or stands apart, so rules that need it were not judged",
  'venue-only': "Only the venue's side of a connection is shown, and the checks judge the member's",
  gap: 'Messages are missing by their numbers. The file may lack them, so the gap was not held against the member',
  tangled:
    'Sessions on several endpoints share their CompIDs and a file, so their session messages were not judged. Give each a file of its own',
  'no-clock': 'A log has no clock to trust but SendingTime, so SendingTime itself was not judged',
  'unknown-login':
    'A login is not in the configuration, so its credentials were not judged, nor any rule that rests on settings or instruments. Give --config to have them judged',
  'other-comp-id': "No session has the venue's CompID, so the one that is there was taken for the venue's",
  foreign: 'A session with some other counterparty was left out',
  'other-traffic': "A capture holds traffic of none of the venue's protocols, which was left out",
} as const;

export type Note = keyof typeof NOTES;

/** What the checks made of some of the traffic. */
export class Tally {
  readonly tested = new Set<string>();
  readonly breaches = new Map<string, number>();
  readonly findings: Finding[] = [];
  private readonly listed = new Map<string, number>();

  /** `finding` is called only if it will be kept. */
  add(rule: string, severity: string, finding: () => Finding): void {
    const listed = this.listed.get(rule + severity) ?? 0;
    this.breaches.set(rule, (this.breaches.get(rule) ?? 0) + 1);
    this.listed.set(rule + severity, listed + 1);
    if (listed < MAX_LISTED) this.findings.push(finding());
  }
}

/** All that an audit has come to so far. */
export class Findings {
  messages = 0;
  damaged = 0;
  /** Of the damaged, those that had both their ends. */
  garbled = 0;
  readonly own = new Tally();
  /** From FIX sessions without the venue's CompID. They count only if there is no other. */
  readonly strangers = new Tally();
  hasOwnSession = false;
  firstStranger: Place | undefined;
  private readonly damages: (Place & { problem: string })[] = [];
  private readonly notes = new Map<Note, { count: number; first: Place }>();

  damage({ file, line, packet }: Place, problem: string): void {
    if (this.damaged++ < MAX_LISTED) this.damages.push({ file, line, packet, problem });
  }

  note(note: Note, { file, line, packet }: Place): void {
    const known = this.notes.get(note);
    if (known) known.count++;
    else this.notes.set(note, { count: 1, first: { file, line, packet } });
  }

  conclude(): Omit<AuditSummary, 'files'> & { readonly findings: readonly Finding[] } {
    const { messages, damaged, damages, own, strangers, hasOwnSession, firstStranger } = this;
    if (firstStranger) this.note(hasOwnSession ? 'foreign' : 'other-comp-id', firstStranger);
    const tallies = hasOwnSession ? [own] : [own, strangers];
    const breaches = new Map<string, number>();
    for (const [rule, count] of tallies.flatMap((tally) => [...tally.breaches]))
      breaches.set(rule, count + (breaches.get(rule) ?? 0));
    const notes = [...this.notes].map(([note, { count, first }]) => {
      const times = count > 1 ? `${counted(count, 'time')}, first at ` : '';
      return first.file === undefined ? `${NOTES[note]}.` : `${NOTES[note]} (${times}${placeOf(first)}).`;
    });
    return {
      ...{ messages, damaged, damages, notes },
      tested: [...new Set(tallies.flatMap(({ tested }) => [...tested]))].sort(),
      breaches: Object.fromEntries(breaches),
      findings: tallies.flatMap(({ findings }) => findings),
    };
  }
}
