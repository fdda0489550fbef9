import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { InputError } from '../../support/input/input-error.js';
import { audited } from '../support/audits.js';
import { pcap, pcapng, Tcp } from '../support/captures.js';
import { cleanScript, faultyScript } from '../support/fix-text.js';

const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 20250611), numRuns: Number(process.env.FUZZ_RUNS ?? 300) };
const TOKENS = [
  '8=FIX.4.4\x019=',
  '8=FIX',
  '\x0110=',
  '\x01',
  '|',
  '^A',
  '\n',
  '99999999',
  '\x0195=9\x0196=',
  '\xff\xff\xff\xff',
  '\0\0\0\0',
  '554=',
];

const edit = fc.record({
  at: fc.nat(),
  remove: fc.nat(40),
  insert: fc.oneof(
    fc.uint8Array({ maxLength: 8 }),
    fc.constantFrom(...TOKENS).map((text) => Buffer.from(text, 'latin1')),
  ),
  overwrite: fc.boolean(),
});

function mutations(samples) {
  return fc.tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 8 })).map(([sample, edits]) =>
    edits.reduce(
      (bytes, { at, remove, insert, overwrite }) => {
        const start = at % (bytes.length + 1);
        return Buffer.concat([
          bytes.subarray(0, start),
          insert,
          bytes.subarray(start + (overwrite ? insert.length : remove)),
        ]);
      },
      Buffer.from(sample, 'latin1'),
    ),
  );
}

/** Only an InputError may end an audit early. */
async function outcomeOf(venue, bytes, size) {
  try {
    const { messages, damaged, broken } = await audited(venue, bytes, { size });
    return { messages, damaged, broken };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.message;
  }
}

function fuzz(venues, samples) {
  const property = fc.asyncProperty(
    fc.constantFrom(...venues),
    mutations(samples),
    fc.integer({ min: 1, max: 400 }),
    async (venue, bytes, size) => {
      assert.deepEqual(await outcomeOf(venue, bytes, size), await outcomeOf(venue, bytes, Infinity));
    },
  );
  return fc.assert(property, RUNS);
}

const log = `${faultyScript().texts().join('\n')}\n`;

test('a mangled log never crashes the audit, and gives one outcome however it is split', () =>
  fuzz(
    ['equiduct', 'imc', 'fix'],
    [log, log.replaceAll('\x01', '|'), log.replaceAll('\x01', '^A'), log.replaceAll('\n', '')],
  ));

test('a mangled capture never crashes the audit, and gives one outcome however it is split', () => {
  const packets = new Tcp().open().send(faultyScript().sent, 90).close().packets;
  const feed = (port, ...texts) =>
    new Tcp({ port }).open().send(texts.map((text, index) => ({ from: index % 2 ? 'venue' : 'member', text }))).packets;
  const feeds = [
    ...feed(1, `LBRK1  demo${' '.repeat(25)}1\n`, 'A20250611           1\nH\n', 'R\n'),
    ...feed(2, `\0\x2fLBRK1  demo${' '.repeat(35)}1`, '\0\x01H\0\x06ST\0\0\0\x01', '\0\x01R'),
    ...['\0\x01\0\x05T\0\0\0\x01', '\0\x01'].map((rest, port) => ({
      from: [2, 3],
      to: [9, port],
      payload: Buffer.from(`0020250611\0\0\0\0\0\0\0\x01${rest}`, 'latin1'),
    })),
  ];
  return fuzz(
    ['equiduct', 'nasdaq-bx', 'fix'],
    [pcap(packets), pcapng(packets, { v6: true }), pcap(feeds), pcapng(feeds)],
  );
});

test('junk between the lines of a clean log changes nothing', () => {
  const texts = cleanScript().texts();
  const junk = fc.array(fc.string({ unit: 'binary-ascii', maxLength: 60 }), {
    minLength: texts.length,
    maxLength: texts.length,
  });
  const property = fc.asyncProperty(junk, async (prefixes) => {
    const noisy = texts.map((text, index) => prefixes[index] + text).join('\n');
    assert.deepEqual(await outcomeOf('equiduct', noisy, 64), { messages: 12, damaged: 0, broken: [] });
  });
  return fc.assert(property, RUNS);
});
