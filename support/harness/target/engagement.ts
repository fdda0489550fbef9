import { existsSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { packagePath } from '../../input/package-root.js';
import { readTextFile } from '../../input/text-file.js';
import type { Frame } from '../../net/frame.js';
import { isBuiltIn, type WrittenScenario } from '../catalogue.js';
import type { RunOptions } from '../run.js';
import { rehearse } from './rehearsal.js';
import { Remote } from './remote.js';
import type { Target } from './target-file.js';
import { TargetStage } from './target-stage.js';

/** A rehearsal has no delays, so it cannot show that a margin is too thin for real time. */
const FINE_WAIT = /^\d*\.\d+ seconds? pass/;

/** The built-in instruments that the target does not list. */
function unlistedSymbols({ venue, instruments }: Target): string[] {
  const path = packagePath('fixtures', venue, 'instruments.csv');
  if (!instruments || !existsSync(path)) return [];
  const rows = parse<Record<string, string>>(readTextFile(path), { columns: true, relax_column_count: true });
  return rows.flatMap(({ symbol }) => (symbol && !instruments.includes(symbol) ? symbol : []));
}

/** One run against a target. */
export class Engagement {
  readonly stage: TargetStage;
  private readonly remote: Remote;

  constructor(
    private readonly target: Target,
    onFrame: (frame: Frame) => void,
  ) {
    this.remote = new Remote(target);
    this.stage = new TargetStage(target, this.remote, onFrame);
  }

  /** Throws an InputError if the target is not there. */
  introduce(): Promise<void> {
    return this.remote.introduce();
  }

  /** Why each scenario cannot be played, of those that cannot. Users' own are theirs to judge, and are not rehearsed. */
  async unplayable(
    scenarios: readonly WrittenScenario[],
    options: Pick<RunOptions, 'venue' | 'seed' | 'signal'>,
  ): Promise<Map<WrittenScenario, string>> {
    const { target } = this;
    const unlisted = unlistedSymbols(target);
    const reasons = new Map<WrittenScenario, string>();
    for (const scenario of scenarios) {
      const words = scenario.steps.flatMap(({ text, cells = [] }) => [text, ...cells].join(' ').split(/\W+/));
      if (scenario.tags.includes('needs:orders')) words.push(target.setup.orders?.sample?.ticket.symbol ?? '');
      const symbol = unlisted.find((each) => words.includes(each));
      if (symbol) reasons.set(scenario, `The target has no instrument ${symbol}`);
      else if (isBuiltIn(scenario) && scenario.steps.some(({ text }) => FINE_WAIT.test(text)))
        reasons.set(scenario, 'It times the venue to a fraction of a second, which needs a virtual session clock');
    }
    const rest = scenarios.filter((scenario) => isBuiltIn(scenario) && !reasons.has(scenario));
    return new Map([...reasons, ...(await rehearse(rest, target, this.remote.reset, options))]);
  }

  close(): Promise<void> {
    return this.remote.close();
  }
}
