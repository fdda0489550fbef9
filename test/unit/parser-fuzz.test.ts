import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Dictionary } from '../../support/protocols/fix/dictionary.js';
import { DictionaryFault } from '../../support/protocols/fix/quickfix-xml/elements.js';
import { readQuickFixXml } from '../../support/protocols/fix/quickfix-xml/read.js';
import { FixReader } from '../../support/protocols/fix/reader.js';
import { validate } from '../../support/protocols/fix/validate.js';
import { ITCHMD_FRAMING } from '../../support/protocols/itchmd/framing.js';
import { readDownstream, writeDownstream } from '../../support/protocols/moldudp64/packets.js';
import { SOUPBINTCP_FRAMING } from '../../support/protocols/soupbintcp/framing.js';
import { Random } from '../../support/values/random.js';
import { configurationOf, venueNamed } from '../../support/venues/registry.js';
import { cleanScript, framed } from '../support/fix-text.js';
import { damaged, pieces, rounds } from '../support/fuzzing.js';
import { PureVenue } from '../support/pure-venue.js';

const FIX_TOKENS = ['8=FIX.4.4\x019=', '\x0110=', '\x01', '=', '-', '99999999999', '\x0195=9\x0196=', '\x01453=9\x01'];
const FEED_TOKENS = ['\n', '\0\0', '\0\x01', '\xff'.repeat(8), '9999999999', '          ', '-1', 'L', 'A', 'S', 'Z'];
const XML_TOKENS = [
  '<',
  '>',
  '"',
  '&',
  '&#0;',
  '&#x110000;',
  '<!--',
  '<![CDATA[',
  '<!DOCTYPE a [<!ENTITY b "c">]>',
  '<?x?>',
];
const FRAMINGS = { itchmd: ITCHMD_FRAMING, soupbintcp: SOUPBINTCP_FRAMING };

const setupOf = (name) => venueNamed(name).configure(configurationOf(venueNamed(name)), false);
const latin1 = (text) => Buffer.from(text, 'latin1');

test('the FIX reader passes on only right messages, loses no byte, and does not care how they arrive', () => {
  const { dictionary } = setupOf('equiduct').endpoints[0].fix;
  const stream = latin1([...cleanScript().texts(), framed('35=A|95=3|96=a|b|')].join(''));
  const read = (chunks) => {
    const [messages, all] = [[], []];
    const reader = new FixReader({
      message: (message) => (
        validate(dictionary, message, 'reject'),
        messages.push(`${message.bytes.toString('latin1')}`),
        all.push(message.bytes)
      ),
      garbled: ({ bytes, fields }) => (fields.fields(), all.push(bytes)),
    });
    for (const chunk of chunks) reader.push(chunk);
    return { messages, all: Buffer.concat(all) };
  };
  rounds('fix', (random) => {
    const bytes = damaged(random, stream, FIX_TOKENS);
    const [whole, split] = [read([bytes]), read(pieces(random, bytes))];
    assert.deepEqual(split.messages, whole.messages);
    assert.ok(whole.all.equals(bytes.subarray(0, whole.all.length)));
    for (const text of whole.messages) {
      const sum = latin1(text.slice(0, -7)).reduce((total, byte) => total + byte, 0) % 256;
      assert.equal(Number(text.slice(-4, -1)), sum);
    }
  });
});

test('a damaged dictionary is read, or refused with a line', () => {
  const xml = latin1(`<?xml version="1.0"?><fix major="4" minor="4"><header><field name="A" required="Y"/></header>
<messages><message name="M" msgtype="D"><component name="C" required="Y"/></message></messages>
<components><component name="C"><group name="N" required="N"><field name="A"/></group></component></components>
<fields><field number="1" name="A" type="CHAR"><value enum="1" description="ONE"/></field>
<field number="2" name="N" type="NUMINGROUP"/></fields></fix>`);
  rounds('xml', (random) => {
    const text = damaged(random, xml, XML_TOKENS).toString('latin1');
    try {
      new Dictionary({ beginString: 'FIX.4.4', ...readQuickFixXml(text) });
    } catch (error) {
      assert.ok(error instanceof DictionaryFault && error.line >= 1, `${error.stack}\n${text}`);
    }
  });
});

/** A venue that has published a few minutes of an active market. */
function busyVenue(name) {
  const venue = new PureVenue(setupOf(name));
  const { marketClock, venue: reference } = venue.operator;
  reference.background('active', new Random(1));
  marketClock.advanceTo(marketClock.now() + 20e6);
  return venue;
}

function loginTo(venue, endpoint) {
  const { LoginRequest, frame } = FRAMINGS[venue.endpoint(endpoint).wire.protocol];
  return frame(LoginRequest.encode({ username: 'BRK1', password: 'demo', sessionId: '', sequence: 1 }));
}

/** The simulator's client for a feed, and the console's reading of the same bytes. */
function readerOf(venue, endpoint) {
  const { setup } = venue;
  const environment = { clock: { now: () => 0 }, login: setup.logins[0], dial: () => undefined };
  const receiver = setup
    .simulator(environment)
    .clients.get(endpoint)
    .attach({ write() {}, close() {} });
  const { wire } = venue.endpoint(endpoint);
  const show = wire.reader((content) => wire.decode({ ...content, from: 'venue', channel: { wire, endpoint } }));
  return (bytes) => (receiver.receive(bytes), show(bytes));
}

for (const [name, endpoints] of [
  ['equiduct', ['hybridbook-1', 'vbbo-1', 'market-by-limit-1', 'alp-1']],
  ['nasdaq-bx', ['soupbintcp']],
]) {
  test(`both ends of ${name}'s feeds outlive damaged streams, and the venue still serves a good login`, () => {
    const venue = busyVenue(name);
    const streamOf = (endpoint) => {
      const line = venue.connect(endpoint);
      line.send(loginTo(venue, endpoint));
      return Buffer.concat(line.heard.slice(0, 80).map(({ bytes }) => bytes));
    };
    const streams = endpoints.map(streamOf);
    assert.ok(streams[0].length > 500);
    rounds(name, (random) => {
      const at = random.between(0, endpoints.length - 1);
      const [line, read] = [venue.connect(endpoints[at]), readerOf(venue, endpoints[at])];
      line.congested = true;
      const { frame } = FRAMINGS[venue.endpoint(endpoints[at]).wire.protocol];
      const said = Buffer.concat([
        loginTo(venue, endpoints[at]),
        ...['R', '+hello', 'O'].map((each) => frame(latin1(each))),
      ]);
      for (const piece of pieces(random, damaged(random, said, FEED_TOKENS))) line.send(piece);
      for (const piece of pieces(random, damaged(random, streams[at], FEED_TOKENS))) read(piece);
      venue.pass(1);
    });
    assert.deepEqual(endpoints.map(streamOf), streams);
  });
}

test('a damaged MoldUDP64 packet is read exactly or not at all, and a request draws at most one packet', () => {
  const venue = busyVenue('nasdaq-bx');
  const { mold } = venue.operator.venue;
  const downlink = mold.open('start', () => undefined);
  const packets = [downlink.take(), downlink.take()].filter(Boolean);
  const requests = venue.tap.open(
    { ...venue.endpoint('moldudp64-request'), endpoint: 'moldudp64-request', watched: true },
    'venue',
  );
  rounds('mold', (random) => {
    const read = readerOf(venue, 'moldudp64');
    for (const bytes of packets.map((packet) => damaged(random, packet, FEED_TOKENS))) {
      const packet = readDownstream(bytes);
      if (typeof packet !== 'string')
        assert.ok(
          writeDownstream({ ...packet, session: '' })
            .subarray(10)
            .equals(bytes.subarray(10)),
        );
      read(bytes);
    }
    const request = damaged(random, packets[0].subarray(0, 20), FEED_TOKENS);
    requests.read(request);
    const reply = mold.answer(request);
    assert.ok(!reply || (reply.length <= 1400 && typeof readDownstream(reply) !== 'string'));
  });
});
