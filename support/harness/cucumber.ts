import { AsyncLocalStorage } from 'node:async_hooks';
import { Writable } from 'node:stream';
import { loadConfiguration, loadSupport, runCucumber, type ISupportCodeLibrary } from '@cucumber/cucumber/api';
import { packagePath } from '../input/package-root.js';
import type { WrittenScenario } from './catalogue.js';
import type { Run } from './run.js';
import type { Stage } from './stages.js';

export interface Performance {
  readonly run: Run;
  readonly stage: Stage;
}

const current = new AsyncLocalStorage<Performance>();

/** For the hooks. There is none under plain `cucumber-js`. */
export function currentPerformance(): Performance | undefined {
  return current.getStore();
}

// Step files register themselves when they are imported, which happens only once in a process.
let library: Promise<ISupportCodeLibrary> | undefined;

/** Has Cucumber play these scenarios, file by file so that a stop takes effect at once. */
export async function play(performance: Performance, scenarios: readonly WrittenScenario[]): Promise<void> {
  const silence = new Writable({ write: (_chunk, _encoding, done) => done() });
  const environment = { cwd: packagePath(), stdout: silence, stderr: silence, env: {} };
  const provided = { import: ['dist/steps/**/*.js'], format: [] };
  const { runConfiguration } = await loadConfiguration({ file: false, provided }, environment);
  const support = await (library ??= loadSupport(
    { ...runConfiguration, sources: { ...runConfiguration.sources, paths: ['none.feature'] } },
    environment,
  ));
  for (const path of new Set(scenarios.map((scenario) => scenario.path))) {
    if (performance.run.stopped) return;
    const lines = scenarios.filter((scenario) => scenario.path === path).map(({ line }) => line);
    const sources = { ...runConfiguration.sources, paths: [[path, ...lines].join(':')] };
    await current.run(performance, () => runCucumber({ ...runConfiguration, sources, support }, environment));
  }
}
