import type { DecodedField, Frame, Sender } from '../net/frame.js';
import type { Abilities } from '../venues/common/abilities.js';
import type { MemberSettings, Waiver } from '../venues/common/settings.js';

// What a run leaves behind. Every report is made from this alone.

export const RECORD_FORMAT = 1;

export type SeatKind = 'simulated' | 'driver' | 'attended';
export type Severity = 'failure' | 'advisory';
export type Status = 'pass' | 'fail' | 'advisory' | 'waived' | 'not-applicable' | 'not-run';
export type Verdict = 'pass' | 'fail' | 'incomplete';

/** A message was wrong, none came, the member believes something false, its driver failed, or the scenario is at fault. */
export type Cause = 'message' | 'silence' | 'belief' | 'driver' | 'scenario';

export interface RuleEntry {
  readonly id: string;
  readonly title: string;
  /** The clause. */
  readonly source: string;
}

export interface ScenarioEntry {
  /** `venue path:line`: the same in every run of one release. */
  readonly key: string;
  readonly venue: string;
  readonly name: string;
  readonly feature: string;
  readonly tags: readonly string[];
  /** The IDs on its `Rule:` first, then any that it proves in passing. */
  readonly rules: readonly string[];
}

export interface RecordedVenue {
  readonly name: string;
  readonly title: string;
  readonly specifications: readonly string[];
  readonly areas: Readonly<Record<string, string>>;
  readonly abilities?: Abilities;
  readonly rules: readonly RuleEntry[];
  /** The settings as they were given, with passwords masked. */
  readonly configuration?: unknown;
  readonly waivers?: readonly Waiver[];
}

export interface RunHeader {
  readonly format: number;
  readonly command: 'certify' | 'run' | 'audit';
  readonly release: string;
  readonly startedAt: string;
  /** An audit has none, and merged runs may share none. */
  readonly seed?: number;
  readonly tags?: string;
  readonly seat?: SeatKind;
  readonly member?: MemberSettings;
  readonly venues: readonly RecordedVenue[];
  /** The addresses of the venue in another process that a run was played against. */
  readonly target?: string;
  /** All that a complete run would play. */
  readonly scenarios: readonly ScenarioEntry[];
  /** `index` counts from 1. `positions` says where each of its scenarios stands in the whole run. */
  readonly shard?: { readonly index: number; readonly count: number; readonly positions?: readonly number[] };
  /** The records that were merged into this one, and what the merge lacks. */
  readonly parts?: readonly { readonly folder: string; readonly sha256: string; readonly seed?: number }[];
  readonly missing?: string;
}

/** Opens each later sitting of a certification. */
export type Sitting = Pick<RunHeader, 'release' | 'startedAt' | 'tags' | 'seat' | 'venues'>;

/** Where an audit found something. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly packet?: number;
}

export interface AuditSummary {
  readonly files: readonly {
    readonly name: string;
    readonly kind: string;
    readonly messages: number;
    readonly sha256?: string;
  }[];
  readonly messages: number;
  readonly damaged: number;
  /** The first of those. */
  readonly damages: readonly (Place & { readonly problem: string })[];
  /** The rules that the traffic put to the test. */
  readonly tested: readonly string[];
  /** How often each rule was broken. Only the first few times become findings. */
  readonly breaches: Readonly<Record<string, number>>;
  /** What could not be judged, and why. */
  readonly notes: readonly string[];
}

/** What the gateway's driver says of it. */
export interface Introduction {
  readonly gateway?: string;
  readonly version?: string;
  readonly simulated?: boolean;
}

/** A frame, with its passwords masked. */
export interface RecordedMessage {
  readonly number: number;
  readonly time: string;
  readonly connection: number;
  readonly endpoint: string;
  readonly login?: string;
  /** The member's own, and not a firm that the harness played. */
  readonly watched: boolean;
  readonly from: Sender;
  readonly kind: Frame['kind'];
  readonly title: string;
  readonly raw: string;
  readonly fields?: readonly DecodedField[];
}

export interface Finding extends Place {
  readonly venue: string;
  readonly rule: string;
  readonly severity: Severity;
  readonly cause: Cause;
  readonly expected: string;
  readonly actual: string;
  readonly field?: number | string;
  /** The offending message is the last. */
  readonly messages: readonly RecordedMessage[];
}

export interface RecordedStep {
  readonly text: string;
  readonly table?: readonly (readonly string[])[];
  readonly status: 'passed' | 'failed' | 'skipped';
}

/** One playing of a scenario. The last one counts. */
export interface Attempt {
  readonly scenario: string;
  readonly status: Exclude<Status, 'waived'>;
  /** Why it did not run, or does not apply. */
  readonly reason?: string;
  /** Milliseconds since 1970. */
  readonly start: number;
  readonly stop: number;
  readonly steps: readonly RecordedStep[];
  /** Against its own rules. */
  readonly findings: readonly Finding[];
  /** Its lines of the traffic file, counted from 0, the second excluded. */
  readonly traffic: readonly [from: number, to: number];
}

/** An ask, with the answer if one came. */
export interface Exchange {
  readonly time: string;
  readonly ask: object;
  readonly answer?: unknown;
  readonly problem?: string;
  /** The scenario then playing, and how many lines the traffic had. */
  readonly scenario?: string;
  readonly after?: number;
}

export interface RunEnd {
  readonly endedAt: string;
  /** Why the run stopped early. */
  readonly stopped?: string;
}

/** A line of record.jsonl. A `finding` is one that a check made beside the rules of the scenario then playing. */
export type RecordEntry =
  | ({ readonly type: 'run' } & RunHeader)
  | ({ readonly type: 'resume' } & Sitting)
  | ({ readonly type: 'audit' } & AuditSummary)
  | ({ readonly type: 'introduction' } & Introduction)
  | ({ readonly type: 'exchange' } & Exchange)
  | ({ readonly type: 'attempt' } & Attempt)
  | ({ readonly type: 'finding' } & Finding)
  | ({ readonly type: 'end' } & RunEnd);

export interface RunRecord {
  readonly header: RunHeader;
  readonly resumptions: readonly Sitting[];
  readonly introduction?: Introduction;
  readonly attempts: readonly Attempt[];
  readonly findings: readonly Finding[];
  readonly end?: RunEnd;
  readonly exchanges: readonly Exchange[];
  readonly audit?: AuditSummary;
  /** A line of the traffic file, counted from 0. */
  message(index: number): RecordedMessage;
}
