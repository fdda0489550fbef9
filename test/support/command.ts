import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { packagePath } from '../../support/input/package-root.js';

export const MAIN = packagePath('dist', 'support', 'cli', 'main.js');
/** The command as a shell would take it, for `--driver-cmd`. */
export const VENUECERT = `"${process.execPath}" "${MAIN}"`;

const folders = [];
const children = new Set();

after(() => {
  for (const child of children) child.kill('SIGKILL');
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** A new folder, holding these files, that is removed when the tests end. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'venuecert-test-'));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

export async function eventually(find, what, seconds = 120) {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline; await setTimeout(20)) {
    const found = await find();
    if (found) return found;
  }
  throw new Error(`Gave up waiting for ${what}`);
}

/** Starts the command in a folder. `output` grows as it prints, and `done` resolves when it has ended. */
export function start(args, cwd = scratch()) {
  const child = spawn(process.execPath, [MAIN, ...args], { cwd });
  children.add(child);
  const read = (...path) => readFileSync(join(cwd, ...path), 'utf8');
  const whileRunning = (find, what) =>
    eventually(() => {
      const found = find();
      if (!found && !children.has(child)) throw new Error(`It ended without ${what}:\n${running.output}`);
      return found;
    }, what);
  const running = {
    child,
    cwd,
    output: '',
    stderr: '',
    read,
    json: (...path) => JSON.parse(read(...path)),
    printed: (pattern) => whileRunning(() => pattern.exec(running.output), `${pattern} in the output`),
    async ready(name = 'ready.json') {
      await whileRunning(() => existsSync(join(cwd, name)), name);
      return running.json(name);
    },
    done: once(child, 'close').then(([code]) => (children.delete(child), { ...running, code })),
  };
  child.stdout.on('data', (chunk) => (running.output += chunk));
  child.stderr.on('data', (chunk) => ((running.output += chunk), (running.stderr += chunk)));
  return running;
}

export function venuecert(args, cwd) {
  return start(args, cwd).done;
}

/** Certifies on free ports, into `run`. Adds the parsed result, and the IDs of its rules by status. */
export async function certified(venue, args, cwd) {
  return withResult(await venuecert(['certify', venue, '--ports', 'auto', '--out', 'run', ...args], cwd));
}

export function withResult(ended) {
  if (!existsSync(join(ended.cwd, 'run', 'result.json'))) throw new Error(`There is no result:\n${ended.output}`);
  const result = ended.json('run', 'result.json');
  const rules = (status) => result.rules.filter((rule) => rule.status === status).map(({ id }) => id);
  return { ...ended, result, rules };
}
