import type { RunRecord } from './record.js';
import type { Result } from './result.js';
import { counted, SEAT_WORDS, utc } from './wording.js';

export const DEMONSTRATION = 'DEMONSTRATION with a simulated member, not a real gateway';

const UNSTATED = 'Not stated';
const SUBJECTS = { certify: 'conformance test', run: 'venue scenarios', audit: 'audit of recorded traffic' } as const;

export type Fact = readonly [name: string, value: string];

export function subjectOf({ header }: RunRecord): string {
  return `${header.venues.map(({ title }) => title).join(', ')} ${SUBJECTS[header.command]}`;
}

export function titleOf(record: RunRecord, { demonstration, verdict }: Result): string {
  return `${demonstration ? `${DEMONSTRATION}. ` : ''}${subjectOf(record)}: ${verdict}`;
}

/** Who, what and when, for the head of every report. */
export function factsOf({ header, resumptions, end }: RunRecord, result: Result): Fact[] {
  const { member, seat, demonstration, stopped, files, messages, damaged } = result;
  const certified = header.command === 'certify';
  const unstated = certified ? UNSTATED : undefined;
  const facts: Record<string, string | false | undefined> = {
    Firm: member?.firm ?? unstated,
    Gateway: demonstration ? 'The venuecert member simulator' : (member?.gateway ?? unstated),
    'Gateway version': !demonstration && (member?.version ?? unstated),
    Seat: seat && SEAT_WORDS[demonstration ? 'simulated' : header.seat!],
    Seed: header.seed?.toString(),
    Venue: header.venues.map(({ title }) => title).join(', '),
    Specifications: [...new Set(header.venues.flatMap(({ specifications }) => specifications))].join('; '),
    'Tested against':
      header.target ?? (header.command !== 'audit' && "venuecert's reference venue, not the venue's own system"),
    'Declared roles': certified && member?.roles.join(', '),
    'Declared capabilities': certified && (member?.uses.join(', ') || 'None'),
    'Scenarios chosen': (resumptions.at(-1) ?? header).tags,
    Files: files?.map(({ name, sha256 }) => (sha256 ? `${name} (SHA-256 ${sha256})` : name)).join('; '),
    Read: messages !== undefined && `${counted(messages, 'message')}, and ${damaged} damaged`,
    Started: utc(header.startedAt),
    Resumed: resumptions.map(({ startedAt }) => utc(startedAt)).join(', '),
    Ended: end ? utc(end.endedAt) : 'The run was cut off before its end',
    'Stopped early': stopped,
    'Merged from': header.parts?.map(({ folder, seed }) => `${folder} (seed ${seed})`).join(', '),
    'Made by': `venuecert ${header.release}`,
  };
  return Object.entries(facts).flatMap(([name, value]): Fact[] => (value ? [[name, value]] : []));
}
