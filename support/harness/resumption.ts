import { printable } from '../evidence/messages.js';
import { scenarioResults } from '../evidence/outcomes.js';
import type { Introduction, RunHeader, RunRecord } from '../evidence/record.js';
import { readRecord } from '../evidence/record-files.js';
import { declaredTraits, difference, introducedTraits } from '../evidence/sameness.js';
import { requireIntact } from '../evidence/verification.js';
import { InputError } from '../input/input-error.js';

/** A certification's earlier sittings, which the next one must fit. */
export class Resumption {
  readonly record: RunRecord;
  readonly signed: boolean;

  constructor(readonly folder: string) {
    this.signed = requireIntact(folder).signer !== undefined;
    this.record = readRecord(folder);
  }

  /** What the next sitting takes over, unless it is told otherwise. */
  get choices(): Pick<RunHeader, 'seed' | 'tags' | 'seat'> {
    const { header, resumptions } = this.record;
    const { tags, seat } = resumptions.at(-1) ?? header;
    return { seed: header.seed, tags, seat };
  }

  /** The keys of the scenarios that need no more playing. Throws if the run is not the same one. */
  settled(header: RunHeader): Set<string> {
    const keysOf = ({ scenarios }: RunHeader): string => scenarios.map(({ key, name }) => key + name).join();
    this.refuse(difference(declaredTraits(this.record.header), declaredTraits(header)));
    if (keysOf(header) !== keysOf(this.record.header))
      this.refuse(`its scenarios are not those of this release, ${header.release}`);
    const results = scenarioResults({ ...this.record, header });
    return new Set(results.filter(({ status }) => status !== 'fail' && status !== 'not-run').map(({ key }) => key));
  }

  hasEntryFor(key: string): boolean {
    return this.record.attempts.some(({ scenario }) => scenario === key);
  }

  /** Throws if it is not the same gateway. */
  recognise(introduction: Introduction): void {
    const before = this.record.introduction;
    if (before) this.refuse(difference(introducedTraits(before), introducedTraits(introduction)));
  }

  private refuse(problem: string | undefined): void {
    if (!problem) return;
    throw new InputError(
      printable(
        `Cannot resume ${this.folder}: ${problem}. Resume with the same configuration and gateway, or start a new run`,
      ),
    );
  }
}
