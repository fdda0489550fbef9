import assert from 'node:assert/strict';
import { test } from 'node:test';
import { audited } from '../support/audits.js';
import { pcap, pcapng, Tcp } from '../support/captures.js';
import { cleanScript, faultyScript, Script } from '../support/fix-text.js';

const connection = (script, size, options) => new Tcp(options).open().send(script.sent, size).close().packets;
const rules = ({ findings }) => findings.map(({ rule }) => rule);
const member = (text) => ({ from: 'member', text });
const venue = (text) => ({ from: 'venue', text });

const FORMS = {
  pcap: pcap,
  'big-endian pcap in nanoseconds': (packets) => pcap(packets, { little: false, nano: true }),
  pcapng: pcapng,
  'big-endian pcapng with IPv6': (packets) => pcapng(packets, { little: false, v6: true }),
  ...Object.fromEntries(
    ['vlan', 'cooked', 'cooked2', 'loopback', 'raw'].map((link) => [
      `a ${link} link`,
      (packets) => pcap(packets, { link }),
    ]),
  ),
};

for (const [name, write] of Object.entries(FORMS)) {
  test(`${name} gives the finding and its packet, however the file is split`, async () => {
    for (const size of [Infinity, 7]) {
      const outcome = await audited('equiduct', write(connection(faultyScript())), { size });
      assert.deepEqual([outcome.broken, outcome.messages, outcome.damaged], [['EQ-ID-01@12'], 12, 0]);
      assert.ok(outcome.tested.includes('FIX-HDR-03'));
    }
  });
}

test('segments that are small, repeated, overlapping or out of order are read once and in order', async () => {
  const packets = connection(faultyScript(), 20);
  const jumbled = packets.flatMap((packet, index) => {
    const next = packets[index + 1];
    if (index < 3 || index % 3 !== 0 || next?.from !== packet.from) return packet;
    return [next, packet, { ...packet, payload: Buffer.concat([packet.payload, next.payload]) }];
  });
  const outcome = await audited('equiduct', pcap(jumbled));
  assert.deepEqual([rules(outcome), outcome.messages, outcome.damaged], [['EQ-ID-01'], 12, 0]);
});

test('a capture may start at any packet, lose any packet or show one side, and nobody is blamed', async () => {
  const packets = connection(cleanScript(), 70);
  for (let index = 1; index < packets.length - 6; index++) {
    assert.deepEqual(rules(await audited('equiduct', pcap(packets.slice(index)))), [], `from ${index}`);
    const lossy = await audited('equiduct', pcap(packets.toSpliced(index, 1)));
    assert.deepEqual(rules(lossy), [], `without ${index}`);
    if (index > 4) assert.deepEqual([lossy.messages, lossy.damaged], [11, 1], `without ${index}`);
  }
  for (const host of [1, 2])
    assert.deepEqual(rules(await audited('equiduct', pcap(packets.filter(({ from }) => from[0] === host)))), []);
});

test('packets that were cut by the snapshot length are damage, and so is a file that was cut', async () => {
  const snapped = await audited('equiduct', pcap(connection(cleanScript()), { snap: 180 }));
  assert.deepEqual([rules(snapped), snapped.messages, snapped.damaged], [[], 4, 8]);
  const cut = await audited('equiduct', pcap(connection(faultyScript())).subarray(0, -200));
  assert.deepEqual(
    [rules(cut), cut.damages],
    [['EQ-ID-01'], [{ file: '1', line: undefined, packet: 15, problem: 'The capture ends in the middle of a packet' }]],
  );
});

test("a capture's clock shows a SendingTime in local time", async () => {
  assert.ok(
    rules(await audited('equiduct', pcap(connection(new Script({ seconds: 7200 }).logon())))).includes('FIX-HDR-03'),
  );
});

test('a connection runs on into the next file, and its ports may be used again', async () => {
  const packets = connection(faultyScript());
  assert.deepEqual((await audited('equiduct', [pcap(packets.slice(0, 8)), pcapng(packets.slice(8))])).broken, [
    'EQ-ID-01@4',
  ]);
  const again = await audited(
    'equiduct',
    pcap([...connection(cleanScript()), ...connection(cleanScript({ login: 'BRK2' }))]),
  );
  assert.deepEqual([rules(again), again.messages], [[], 24]);
});

test('other traffic is left out, and alone it is an error that says what was looked for', async () => {
  const web = connection({ sent: [member('GET / HTTP/1.1\r\n\r\n'), venue('HTTP/1.1 200 OK\r\n\r\n')] }, Infinity, {
    port: 80,
  });
  const outcome = await audited('equiduct', pcap([...web, ...connection(cleanScript())]));
  assert.deepEqual([rules(outcome), outcome.messages, outcome.damaged], [[], 12, 0]);
  await assert.rejects(audited('equiduct', pcap(web)), /has no messages\. Looked for FIX and ITCHMD/);
});

test('ITCHMD is found on any port, and its login is judged without showing the password', async () => {
  const session = (login, answer) => pcap(connection({ sent: [member(login), venue(answer), member('R\n')] }, 9));
  const [accepted, blank] = ['A20250611           1\n', ' '.repeat(10)];
  const login = `LACME  hunter2   ${blank}         1\n`;
  assert.deepEqual(rules(await audited('equiduct', session(login, accepted))), []);
  const refused = await audited('equiduct', session(login, 'JA\n'));
  const misaligned = await audited('equiduct', session(`L  BRK1hunter2   ${blank}         1\n`, accepted));
  const short = await audited('equiduct', session(`LBRK1hunter2${blank}         1\n`, accepted));
  assert.deepEqual([refused, misaligned, short].map(rules), [['EQ-SOUP-03'], ['EQ-SOUP-02'], ['EQ-SOUP-03']]);
  assert.doesNotMatch(JSON.stringify([refused, misaligned, short]), /hu|er2/);
});

test('SoupBinTCP is found from its opening or from the middle of a packet', async () => {
  const packet = (text) => `\0${String.fromCharCode(text.length)}${text}`;
  const login = member(packet(`LBRK1  demo      ${' '.repeat(29)}1`));
  const data = venue(packet('ST\0\0\x70\x80').repeat(8));
  const sent = [login, venue(packet(`A  20250611${' '.repeat(19)}1`)), data, member(packet('R')), member(packet('Rx'))];
  const whole = await audited('nasdaq-bx', pcap(connection({ sent })));
  assert.deepEqual([whole.broken, whole.messages], [['BX-SOUP-01@8'], 12]);
  const late = await audited(
    'nasdaq-bx',
    pcap(new Tcp().send([venue(data.text.slice(3)), member(packet('R'))]).packets),
  );
  assert.deepEqual([late.broken, late.messages, late.damaged], [[], 8, 0]);
});

test('MoldUDP64 requests are held against what the feed has sent', async () => {
  const mold = (sequence, count, blocks = '') =>
    Buffer.from(`0020250611${'\0'.repeat(7)}${String.fromCharCode(sequence, 0, count)}${blocks}`, 'latin1');
  const feed = (payload) => ({ from: [2, 1000], to: [9, 2000], payload });
  const request = (payload) => ({ from: [1, 3000], to: [2, 4000], payload });
  const block = '\0\x05T\0\0\0\x01';
  const packets = [
    feed(mold(1, 2, block + block)),
    feed(mold(4, 1, block)),
    request(mold(3, 1)),
    feed(mold(5, 2, block)),
    request(mold(99, 1)),
  ];
  const outcome = await audited('nasdaq-bx', pcap(packets));
  assert.deepEqual([outcome.broken, outcome.messages, outcome.damaged], [['BX-MOLD-03@5'], 5, 1]);
});
