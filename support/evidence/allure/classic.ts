import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { InputError } from '../../input/input-error.js';
import { offline } from './offline.js';

/** Builds the page from a folder of results. */
export type ClassicBuilder = (results: string, title: string) => Promise<string>;

/** Allure 3 claims the same binary name, so this one is found by its package: the user's, or one beside ours. */
function libraries(): string | undefined {
  for (const from of [resolve('package.json'), import.meta.url]) {
    try {
      return join(dirname(createRequire(from).resolve('allure-commandline')), 'dist', 'lib');
    } catch {
      // Try the next place.
    }
  }
  return undefined;
}

/** Throws an InputError that says what to install. */
export function classicBuilder({ JAVA_HOME }: NodeJS.ProcessEnv = process.env): ClassicBuilder {
  const lib = libraries();
  const java = JAVA_HOME ? join(JAVA_HOME, 'bin', 'java') : 'java';
  const missing = [
    ...(lib ? [] : ['allure-commandline (npm install --save-dev allure-commandline)']),
    ...(spawnSync(java, ['-version']).status === 0 ? [] : ['Java 8 or later, on the PATH or in JAVA_HOME']),
  ];
  if (!lib || missing.length > 0)
    throw new InputError(`The classic report needs ${missing.join(' and ')}. report.html needs neither`);
  return async (results, title) => {
    const output = mkdtempSync(join(tmpdir(), 'venuecert-'));
    try {
      const flags = ['--single-file', '--clean', '--output', output, '--name', title];
      const classPath = [join(lib, '*'), join(lib, 'config')].join(process.platform === 'win32' ? ';' : ':');
      await promisify(execFile)(
        java,
        ['-classpath', classPath, 'io.qameta.allure.CommandLine', 'generate', resolve(results), ...flags],
        { env: { ...process.env, APP_HOME: dirname(lib), ALLURE_NO_ANALYTICS: 'true' } },
      );
      return offline(readFileSync(join(output, 'index.html'), 'utf8'));
    } finally {
      rmSync(output, { recursive: true, force: true });
    }
  };
}
