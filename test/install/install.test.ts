import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { packagePath } from '../../support/input/package-root.js';
import { eventually, scratch } from '../support/command.js';

// Both ways install what is committed, and need the npm registry.

const FEATURE = `@equiduct @venue
Feature: Our own
  Scenario: An order rests
    When BRK1 sends order "A" to buy 100 GMBBb at 22.40
    Then BRK1 is sent
      | ExecType |
      | New      |
`;
const PROGRAM = `import { startVenue, type RunningVenue } from 'venuecert';
const venue: RunningVenue = await startVenue('imc');
console.log(venue.endpoints['ioi']?.compId);
await venue.close();
// @ts-expect-error There is no such venue.
await startVenue('nowhere').catch(() => undefined);
`;

const environment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(NODE_TEST|npm_(?!config))/.test(name)),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env: environment, encoding: 'utf8', stdio: 'pipe' });

function packed() {
  const folder = scratch();
  run(folder, 'git', 'clone', '-q', packagePath(), '.');
  run(folder, 'ln', '-s', packagePath('node_modules'), 'node_modules');
  return join(folder, run(folder, 'npm', 'pack', '--silent').trim().split('\n').at(-1));
}

function listing(folder) {
  return readdirSync(folder, { recursive: true }).map((name) => `${name} ${statSync(join(folder, name)).mtimeMs}`);
}

for (const [way, source] of [
  ['npm pack', packed],
  ['a git URL', () => `git+${pathToFileURL(packagePath())}`],
]) {
  test(`installed from ${way}, it works and writes nothing into its own folder`, async (t) => {
    const cwd = scratch({ 'package.json': '{"type":"module"}', 'own.feature': FEATURE, 'program.ts': PROGRAM });
    run(cwd, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source());
    const [bin, own] = [join(cwd, 'node_modules', '.bin', 'venuecert'), join(cwd, 'node_modules', 'venuecert')];
    const before = listing(own);

    assert.equal(run(cwd, bin, '--version').trim(), JSON.parse(readFileSync(packagePath('package.json'))).version);
    assert.match(run(cwd, bin, 'certify', 'equiduct', '--member', 'simulated', '--out', 'run'), /Verdict: PASS/);
    assert.ok(existsSync(join(cwd, 'run', 'report.html')));
    assert.match(run(cwd, bin, 'run', 'own.feature'), /Verdict: PASS/);
    run(cwd, bin, 'init', 'equiduct', 'pack');

    const flags = ['--config', 'pack/venuecert.yaml', '--ports', 'auto', '--ready-file', 'ready.json'];
    const sandbox = spawn(bin, ['serve', 'equiduct', ...flags], { cwd, stdio: 'ignore' });
    t.after(() => sandbox.kill());
    await eventually(() => existsSync(join(cwd, 'ready.json')), 'the sandbox');
    const { url, token } = JSON.parse(readFileSync(join(cwd, 'ready.json'))).control;
    assert.match(await (await fetch(`${url}/?token=${token}`)).text(), /Market control/);

    writeFileSync(join(cwd, 'tsconfig.json'), '{"compilerOptions":{"module":"nodenext","strict":true,"types":[]}}');
    run(cwd, process.execPath, packagePath('node_modules', 'typescript', 'bin', 'tsc'));
    assert.equal(run(cwd, process.execPath, 'program.js').trim(), 'IMC');
    assert.deepEqual(listing(own), before);
  });
}
