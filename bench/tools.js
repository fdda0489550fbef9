import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { performance } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';

export const FOLDER = mkdtempSync(join(tmpdir(), 'venuecert-bench-'));
process.on('exit', () => rmSync(FOLDER, { recursive: true, force: true }));

const MAIN = resolve('dist/support/cli/main.js');
/** Makes a Node process say its peak memory as it ends. */
const WITH_PEAK = [
  '--import',
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))',
];

function megabytesIn(stderr) {
  return Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024;
}

/** Runs a program to its end, which must be exit code 0. */
export async function timed(program, args) {
  const start = performance.now();
  const { stdout, stderr } = await promisify(execFile)(program, args.map(String), { cwd: FOLDER, maxBuffer: 2 ** 28 });
  return { stdout, seconds: (performance.now() - start) / 1000, megabytes: megabytesIn(stderr) };
}

export function venuecert(...args) {
  return timed(process.execPath, [...WITH_PEAK, MAIN, ...args]);
}

/** Gives `use` a new sandbox's ready file, and adds the sandbox's peak memory to its result. */
export async function withSandbox(args, use) {
  const file = join(FOLDER, 'ready.json');
  rmSync(file, { force: true });
  const flags = ['--seed', '1', '--ports', 'auto', '--ready-file', file];
  const sandbox = spawn(process.execPath, [...WITH_PEAK, MAIN, 'serve', ...args, ...flags], { cwd: FOLDER });
  const closed = once(sandbox, 'close');
  let output = '';
  for (const stream of [sandbox.stdout, sandbox.stderr]) stream.on('data', (chunk) => (output += chunk));
  let result;
  try {
    while (!existsSync(file) && sandbox.exitCode === null) await setTimeout(20);
    result = await use(JSON.parse(readFileSync(file, 'utf8')));
  } finally {
    sandbox.kill();
    await closed;
  }
  if (output.includes('Expected:')) throw new Error(`The checks found fault with the load:\n${output}`);
  return { ...result, megabytes: megabytesIn(output) };
}

/** Gives `use` the port that a program prints. The program must end when its input does. */
export async function withServer(program, args, use) {
  const server = spawn(program, args, { cwd: FOLDER, stdio: ['pipe', 'pipe', 'inherit'] });
  const closed = once(server, 'close');
  try {
    return await use(Number(await once(server.stdout, 'data')));
  } finally {
    server.stdin.end();
    await closed;
  }
}

let pack;

/** Equiduct's order entry dictionary, for QuickFIX. */
export async function dictionary() {
  await (pack ??= venuecert('init', 'equiduct', 'peer-pack'));
  return join(FOLDER, 'peer-pack', 'quickfix', 'order-entry.xml');
}
