import assert from 'node:assert/strict';
import { appendFileSync, existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { dictionary, FOLDER, timed, venuecert } from './tools.js';

const TIME = '20250611-08:00:00.000';
const PARTIES = '453=1|448=BRK1|447=C|452=1|';

function line(type, fromMember, number, fields) {
  const body = `35=${type}|${fromMember ? '49=BRK1|56=EQTX' : '49=EQTX|56=BRK1'}|34=${number}|52=${TIME}|${fields}`;
  const text = `8=FIX.4.4|9=${body.length}|${body}`.replaceAll('|', '\x01');
  let sum = 0;
  for (let at = 0; at < text.length; at++) sum += text.charCodeAt(at);
  return `${text}10=${`${sum % 256}`.padStart(3, '0')}\x01\n`;
}

/** One session in both directions: a logon, and then orders with their acknowledgements. */
function logOf(messages) {
  const file = join(FOLDER, `${messages}.log`);
  if (existsSync(file)) return file;
  let text = line('A', true, 1, '98=0|108=30|553=BRK1|554=demo|') + line('A', false, 1, '98=0|108=30|');
  for (let n = 2; n <= messages / 2; n++) {
    const order = `11=C${n}|${PARTIES}55=GMBBb|54=1|60=${TIME}|38=100|40=2|44=22.${10 + (n % 36)}|59=0|528=A|`;
    text += line('D', true, n, order) + line('8', false, n, `37=O${n}|17=E${n}|150=0|39=0|${order}151=100|14=0|6=0|`);
    if (n % 10_000 === 0) text = appendFileSync(file, text) ?? '';
  }
  appendFileSync(file, text);
  return file;
}

function ours(venue, messages) {
  return async () => {
    const { stdout, seconds, megabytes } = await venuecert('audit', venue, logOf(messages), '--json');
    assert.equal(JSON.parse(stdout).messages, messages);
    return { rate: messages / seconds, megabytes };
  };
}

async function peer() {
  const { stdout, seconds } = await timed(resolve('bench/build/parse'), [await dictionary(), logOf(1e6)]);
  return { rate: Number(stdout) / seconds };
}

export const AUDITS = {
  'audit-equiduct': { ours: ours('equiduct', 1e6), peer },
  'audit-fix': { ours: ours('fix', 1e6), peer },
};

export const AUDITS_AT_SCALE = { 'scale-audit-10m': { ours: ours('equiduct', 1e7) } };
