// Has Stryker mutate the engine and the Equiduct market model, with the venue scenarios as the only tests.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { Stryker } from '@stryker-mutator/core';
import { Command, InvalidArgumentError } from 'commander';
import { describe, isKilled, TARGET, summary } from './score.js';

const REPORT = 'reports/mutation.json';

function wholeNumber(text) {
  if (!/^\d+$/.test(text) || Number(text) < 1) throw new InvalidArgumentError('It must be a whole number above 0.');
  return Number(text);
}

const { seed, size, concurrency, mutate } = new Command('npm run test:mutation --')
  .option('--seed <n>', 'chooses the sample', wholeNumber, 1)
  .option('--size <n>', 'how many mutants to try; more than there are means all', wholeNumber, 300)
  .option('--concurrency <n>', 'how many to try at once', wholeNumber, 1)
  .option('--mutate <files...>', 'globs, or FILE:FROM-TO for some lines', [
    'support/engine/**/*.ts',
    'support/venues/equiduct/market/**/*.ts',
  ])
  .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
  .parse()
  .opts();

const mutants = await new Stryker({
  mutate,
  plugins: ['./scripts/mutation/runner.js', './scripts/mutation/sample.js'],
  testRunner: 'scenarios',
  checkers: ['sample'],
  sample: { seed, size },
  coverageAnalysis: 'perTest',
  concurrency,
  // The sandbox lies inside the project, so it finds node_modules without a copy or a link.
  tempDirName: '.cache/stryker',
  symlinkNodeModules: false,
  cleanTempDir: 'always',
  ignorePatterns: ['/.cache', '/dist', '/reports', '/fixtures/gateways'],
  disableTypeChecks: false,
  buildCommand: 'node scripts/build.js',
  // A loop is found by counting its turns. These limits are only the last resort.
  timeoutMS: 60_000,
  timeoutFactor: 3,
  dryRunTimeoutMinutes: 15,
  reporters: ['progress-append-only'],
  warnings: false,
}).runMutationTest();

const sample = mutants.filter(({ status }) => status !== 'CompileError');
const uncovered = mutants.filter((mutant) => !mutant.static && mutant.coveredBy?.length === 0);
const source = (file) => readFileSync(file, 'utf8');
const listed = (list) => list.map((mutant) => describe(mutant, source(mutant.fileName))).sort();
const survivors = listed(sample.filter((mutant) => !isKilled(mutant)));
const score = summary(sample, mutants.length);

mkdirSync('reports', { recursive: true });
writeFileSync(REPORT, JSON.stringify({ seed, ...score, survivors, uncovered: listed(uncovered) }, null, 2));
console.log([...survivors, ''].join('\n'));
console.log(`No scenario reaches ${uncovered.length} of all ${mutants.length} mutants. ${REPORT} lists them.`);
console.log(`Seed ${seed}: ${score.killed} of ${score.size} killed, ${score.loops} of them as endless loops.`);
console.log(`Score: ${score.percent}% (95% interval: ${score.low}% to ${score.high}%). The target is ${TARGET}%.`);
process.exitCode = score.killed * 100 >= TARGET * score.size ? 0 : 1;
