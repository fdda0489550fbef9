// Measures each line beside its peer, in turns, and prints medians. Usage: npm run bench -- [--rounds N] [NAME-PREFIX…]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { AUDITS, AUDITS_AT_SCALE } from './audit.js';
import { REPLAYS } from './feed.js';
import { ORDERS, ORDERS_AT_SCALE } from './orders.js';
import { SUITES } from './suites.js';

const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '3' } },
  allowPositionals: true,
});
const LINES = { ...ORDERS, ...AUDITS, ...REPLAYS, ...SUITES, ...ORDERS_AT_SCALE, ...AUDITS_AT_SCALE };

/** The lines at ten times the size run only when they are named. */
function isChosen(name) {
  return positionals.length === 0 ? !name.startsWith('scale') : positionals.some((prefix) => name.startsWith(prefix));
}

function median(results, key) {
  return results.map((result) => result[key]).sort((a, b) => a - b)[results.length >> 1];
}

function figure(results) {
  const rate = median(results, 'rate');
  return rate ? `${Math.round(rate).toLocaleString('en')}/s` : `${median(results, 'seconds').toFixed(1)} s`;
}

function print(name, ...cells) {
  console.log(name.padEnd(24) + cells.map((cell) => cell.padStart(14)).join(''));
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
print('', 'venuecert', 'peak memory', 'peer', 'ratio');
for (const [name, { ours, peer, rounds = Number(values.rounds) }] of Object.entries(LINES).filter(([name]) =>
  isChosen(name),
)) {
  const [own, others] = [[], []];
  for (let round = 0; round < rounds; round++) {
    own.push(await ours());
    if (peer) others.push(await peer());
  }
  const beside = peer ? [figure(others), `${(median(own, 'rate') / median(others, 'rate')).toFixed(2)}×`] : [];
  print(name, figure(own), `${Math.round(median(own, 'megabytes'))} MB`, ...beside);
}
