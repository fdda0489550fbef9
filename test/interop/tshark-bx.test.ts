import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { connect } from 'node:net';
import { before, test } from 'node:test';
import { moldPacket, soupLogin, soupPacket } from '../support/bx.js';
import { eventually, scratch, start } from '../support/command.js';

// Real traffic with a sandbox is wrapped in made-up IP headers, so that no privilege to capture is needed.

const EVERY_TYPE = 'ABCDEFHILPQRSTUVX';
const WARNING = 0x600000;
const traffic = { session: [], refused: [], feed: [], requests: [] };
let feed;

/** Logs each packet as a segment of its own: after a Login Accepted, tshark 4.0 loses its place at a split one. */
async function converse({ host, port }, log, packets) {
  let unread = Buffer.alloc(0);
  const socket = connect(port, host).on('data', (bytes) => {
    unread = Buffer.concat([unread, bytes]);
    for (
      let end;
      unread.length >= 2 && (end = 2 + unread.readUInt16BE()) <= unread.length;
      unread = unread.subarray(end)
    )
      log.push(['O', unread.subarray(0, end)]);
  });
  log.push(...packets.map((packet) => ['I', packet]));
  socket.write(Buffer.concat(packets));
  await once(socket, 'close');
  assert.equal(unread.length, 0);
}

/** For each field, every value that tshark finds, in order. */
function dissect(log, transport, protocol, fields) {
  const lines = log.map(([direction, bytes]) => `${direction} 000000 ${bytes.toString('hex').replace(/../g, '$& ')}\n`);
  const cwd = scratch({ 'packets.txt': lines.join('') });
  const run = (command, args) =>
    execFileSync(command, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 26, stdio: 'pipe' });
  run('text2pcap', ['-D', transport === 'tcp' ? '-T' : '-u', '40000,9151', 'packets.txt', 'packets.pcapng']);
  const all = ['_ws.malformed', '_ws.expert.severity', ...fields.map((field) => `${protocol}.${field}`)];
  // Wireshark would take some ITCH messages for OUCH, which also travels over SoupBinTCP.
  const reading = [
    '-n',
    '-r',
    'packets.pcapng',
    '-d',
    `${transport}.port==9151,${protocol}`,
    '--disable-protocol',
    'ouch',
  ];
  const rows = run('tshark', [...reading, '-T', 'fields', ...all.flatMap((field) => ['-e', field])])
    .split('\n')
    .map((line) => line.split('\t'));
  const [malformed, severities, ...columns] = all.map((_, at) =>
    rows.flatMap((row) => (row[at] ? row[at].split(',') : [])),
  );
  // It adds a mere note to an end of session, whose shape is also that of a request.
  assert.deepEqual([malformed, severities.filter((severity) => Number(severity) >= WARNING)], [[], []]);
  const details = () => run('tshark', [...reading, '-O', protocol]);
  return { details, ...Object.fromEntries(fields.map((field, at) => [field, columns[at]])) };
}

const numbers = (first, end) => Array.from({ length: end - first }, (_, index) => first + index);
const letter = (hex) => String.fromCharCode(parseInt(hex.replace('0x', '').slice(0, 2), 16));

before(async () => {
  const sandbox = start(['serve', 'nasdaq-bx', '--seed', '4', '--ports', 'auto', '--ready-file', 'ready.json']);
  const { endpoints, control } = await sandbox.ready();
  const command = async (body) => {
    const headers = { authorization: `Bearer ${control.token}`, 'content-type': 'application/json' };
    const response = await fetch(`${control.url}/control`, { method: 'POST', headers, body: JSON.stringify(body) });
    assert.equal(response.status, 200);
    return response.json();
  };
  const [listener, asker] = [createSocket('udp4'), createSocket('udp4')];
  try {
    listener.on('message', (bytes) => traffic.feed.push(['O', bytes]));
    listener.bind(endpoints.moldudp64.port, endpoints.moldudp64.host);
    asker.on('message', (bytes) => traffic.requests.push(['O', bytes])).bind(0, '127.0.0.1');
    const sent = (count) => traffic.feed.some(([, bytes]) => bytes.readUInt16BE(18) === count);
    await converse(endpoints.soupbintcp, traffic.refused, [soupLogin(1, 'wrong')]);
    await eventually(() => sent(0), 'a heartbeat');
    const packets = [soupPacket('+hello'), soupLogin(1), soupPacket('R')];
    const session = converse(endpoints.soupbintcp, traffic.session, packets);
    await eventually(() => traffic.session.at(-1)[1].equals(soupPacket('H')), 'a heartbeat');
    await command({ command: 'flow', symbol: 'ACME', events: 600 });
    await command({ command: 'cancel-trade' });
    await command({ command: 'clock', to: '20:00' });
    feed = await command({ command: 'feed' });
    await session;
    await eventually(() => sent(0xffff), 'the end of session');
    const { host, port } = endpoints['moldudp64-request'];
    traffic.requests.push(['I', moldPacket(feed.session, 3, 5)]);
    asker.send(traffic.requests[0][1], port, host);
    await eventually(() => traffic.requests[1], 'the reply');
  } finally {
    for (const socket of [listener, asker]) socket.close();
    sandbox.child.kill('SIGINT');
  }
});

test('tshark reads the same session, packet types, numbers and messages on both transports', () => {
  const soup = dissect(traffic.session, 'tcp', 'soupbintcp', ['packet_type', 'session', 'message']);
  assert.match(soup.packet_type.join('').replaceAll("'", ''), /^\+LRAS{95}H+[SH]+Z$/);
  assert.equal(soup.session.at(-1).trim(), feed.session);
  assert.deepEqual(
    // It counts them itself, and gives the count only in its text.
    [...soup.details().matchAll(/Sequence number: (\d+) \(Calculated/g)].map(([, number]) => Number(number)),
    numbers(1, feed.nextSequence),
  );
  assert.equal([...new Set(soup.message.map(letter))].sort().join(''), EVERY_TYPE);

  const mold = dissect(traffic.feed, 'udp', 'moldudp64', ['session', 'sequence', 'count', 'msgseq', 'msgdata']);
  const first = Number(mold.msgseq[0]);
  assert.ok(first <= 96);
  assert.deepEqual([...new Set(mold.session.map((text) => text.trim()))], [feed.session]);
  assert.deepEqual(mold.msgseq.map(Number), numbers(first, feed.nextSequence));
  assert.deepEqual(mold.msgdata, soup.message.slice(first - 1));
  assert.equal(mold.sequence[mold.count.indexOf('0')], '96');
  assert.deepEqual([mold.sequence.at(-1), mold.count.at(-1)], [`${feed.nextSequence}`, '65535']);
});

test('tshark reads a refused login', () => {
  const { packet_type, reject_code } = dissect(traffic.refused, 'tcp', 'soupbintcp', ['packet_type', 'reject_code']);
  assert.deepEqual([packet_type, reject_code], [["'L'", "'J'"], ["'A'"]]);
});

test("tshark reads the re-request server's reply", () => {
  const { count, msgseq, msgdata } = dissect(traffic.requests.slice(1), 'udp', 'moldudp64', [
    'count',
    'msgseq',
    'msgdata',
  ]);
  assert.deepEqual([count, msgseq.map(Number), msgdata.map(letter).join('')], [['5'], numbers(3, 8), 'RRRRR']);
});
