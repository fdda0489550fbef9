import { AsyncLocalStorage } from 'node:async_hooks';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { Writable } from 'node:stream';
import type { IRunConfiguration, ISupportCodeLibrary } from '@cucumber/cucumber/api';
import { packagePath } from '../input/package-root.js';
import { readTextFile } from '../input/text-file.js';
import { isBuiltIn, type WrittenScenario } from './catalogue.js';
import type { Run } from './run.js';
import type { Stage } from './stages.js';

export interface Performance {
  readonly run: Run;
  readonly stage: Stage;
  /** Of the feature that is playing. */
  readonly path?: string;
}

const current = new AsyncLocalStorage<Performance>();

/** For the hooks. There is none under plain `cucumber-js`. */
export function currentPerformance(): Performance | undefined {
  return current.getStore();
}

export function performing<T>(performance: Performance, play: () => T): T {
  return current.run(performance, play);
}

const silence = new Writable({ write: (_chunk, _encoding, done) => done() }).setMaxListeners(0);
const environment = { cwd: packagePath(), stdout: silence, stderr: silence, env: {} };

/** Set by the build. The steps must come from the same build as this file, to share its state. */
declare const BUNDLED: true | undefined;
const STEPS = typeof BUNDLED === 'undefined' ? 'dist/steps/**/*.js' : 'dist/bundle/steps.js';

async function load(): Promise<IRunConfiguration & { support: ISupportCodeLibrary }> {
  const { loadConfiguration, loadSupport } = await import('@cucumber/cucumber/api');
  const provided = { import: [STEPS], format: [] };
  const { runConfiguration } = await loadConfiguration({ file: false, provided }, environment);
  const sources = { ...runConfiguration.sources, paths: ['none.feature'] };
  return { ...runConfiguration, support: await loadSupport({ ...runConfiguration, sources }, environment) };
}

// Step files register themselves when they are imported, which happens only once in a process.
let loaded: ReturnType<typeof load> | undefined;

export async function supportCode(): Promise<ISupportCodeLibrary> {
  return (await (loaded ??= load())).support;
}

/** Cucumber takes a path for a glob and a file for UTF-8, so it is given a plain copy of a user's feature. */
async function withReadable(path: string, use: (readable: string) => Promise<unknown>): Promise<unknown> {
  if (isBuiltIn({ path })) return use(path);
  const folder = mkdtempSync(join(tmpdir(), 'venuecert-'));
  try {
    writeFileSync(join(folder, 'own.feature'), readTextFile(packagePath(path)));
    return await use(relative(packagePath(), join(folder, 'own.feature')));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Has Cucumber play these scenarios, file by file so that a stop takes effect at once. */
export async function play(performance: Performance, scenarios: readonly WrittenScenario[]): Promise<void> {
  const configuration = await (loaded ??= load());
  const { runCucumber } = await import('@cucumber/cucumber/api');
  for (const path of new Set(scenarios.map((scenario) => scenario.path))) {
    if (performance.run.stopped) return;
    const lines = scenarios.filter((scenario) => scenario.path === path).map(({ line }) => line);
    await withReadable(path, (readable) => {
      const sources = { ...configuration.sources, paths: [[readable, ...lines].join(':')] };
      return performing({ ...performance, path }, () => runCucumber({ ...configuration, sources }, environment));
    });
  }
}
