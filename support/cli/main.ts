#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError } from '../input/input-error.js';
import { RELEASE } from '../input/release.js';
import { addAudit } from './audit.js';
import { addCertify } from './certify.js';
import { addControl } from './control.js';
import { EXIT } from './exit.js';
import { addInit } from './init.js';
import { addReport } from './report.js';
import { addRules } from './rules.js';
import { addRun } from './run.js';
import { addServe } from './serve.js';
import { addSimulate } from './simulate.js';
import { addVerify } from './verify.js';

const COMMANDS = [
  addInit,
  addCertify,
  addSimulate,
  addServe,
  addControl,
  addRun,
  addAudit,
  addRules,
  addReport,
  addVerify,
];

const program = new Command('venuecert')
  .description('Conformance and certification for exchange connectivity')
  .version(RELEASE)
  .exitOverride();
for (const add of COMMANDS) add(program);

// A reader such as `head` may leave early. The run goes on, and its files are still written.
process.stdout.on('error', () => undefined);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.pass : EXIT.usage;
  else {
    // A fault of ours is no verdict, so it must not look like `fail`.
    console.error(error instanceof InputError ? error.message : error);
    process.exitCode = error instanceof InputError ? EXIT.usage : EXIT.incomplete;
  }
}
