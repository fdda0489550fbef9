import { FixSession } from '../../support/protocols/fix/session/session.js';
import { isSessionMessage } from '../../support/protocols/fix/standard-fields.js';
import { decode } from '../../support/protocols/fix/reader.js';
import { present } from '../../support/protocols/fix/writer.js';
import { MoldClient } from '../../support/protocols/moldudp64/client.js';
import { Header, readDownstream } from '../../support/protocols/moldudp64/packets.js';
import { SoupClient } from '../../support/protocols/soup/client.js';
import { MILLISECOND, SECOND } from '../../support/values/time.js';
import { on, onWire, patch } from '../../support/venues/common/faults/fault.js';
import { inSoup } from '../../support/venues/common/faults/feed.js';
import { edited, inSession, matches, renames, writesBytes } from '../../support/venues/common/faults/fix.js';

// Members that differ from the simulator in ways that the documents allow. None may fail.

const all =
  (...quirks) =>
  (bench) =>
    quirks.forEach((quirk) => quirk(bench));

/** Edits each FIX message that the member writes, given its endpoint's dictionary. */
const respells = (edit) =>
  onWire((wire, { endpoint: { fix } }) => {
    if (!fix) return;
    patch(wire, 'write', (write, bytes) =>
      write(edited(decode(bytes), (fields, message) => edit(fields, fix.dictionary, message))),
    );
  });

const eachValue = (types, change) =>
  respells((fields, { fields: known }) =>
    fields.map(([tag, value]) => [tag, types.test(known.get(tag)?.type) && tag !== 35 ? change(value, tag) : value]),
  );

/** The header and the body, each as fields and whole groups. */
function partsOf([type, ...fields], { header, messages }) {
  const parts = [[], []];
  let group;
  for (const field of fields) {
    if (group?.allTags.has(field[0])) parts[1].at(-1).push(field);
    else {
      group = messages.get(type[1])?.body.group(field[0]);
      parts[header.allTags.has(field[0]) ? 0 : 1].push([field]);
    }
  }
  return parts;
}

const ordered = (arrange) =>
  respells((fields, dictionary) => [fields[0], ...partsOf(fields, dictionary).flatMap((part) => arrange(part).flat())]);

const optionalFields = respells(([type, ...fields], { header, messages }, message) => {
  const offered = (layout, extra) => extra.filter(([tag]) => layout?.positions.has(tag) && !message.has(tag));
  const inBody = offered(messages.get(type[1])?.body, [
    [58, 'desk 7'],
    [21, '1'],
  ]);
  return [
    type,
    ...offered(header, [
      [43, 'N'],
      [97, 'N'],
      [142, 'LDN'],
    ]),
    ...fields,
    ...inBody,
  ];
});

const IDS = [11, 41, 262, 571, 320, 584];

/** Holds back what passes one way on each connection, and lets it through in order as time passes. */
const delayed = (direction, pieces) => (bench) => {
  const queue = [];
  const later = (after, action) => queue.push({ at: bench.clock.now() + after, action });
  patch(bench, 'poll', (poll) => {
    while (queue[0]?.at <= bench.clock.now()) queue.shift().action();
    poll();
  });
  // A gateway is done with what it has read before it starts a new day or a new connection.
  const drain = () => queue.splice(0).forEach(({ action }) => action());
  patch(bench.handlers, 'new-day', (start) => (drain(), start()));
  onWire((wire, { session }) => {
    drain();
    patch(wire, direction, (pass, bytes) => {
      for (const [after, piece] of pieces(bytes, session)) later(after, () => pass(piece));
    });
    patch(wire, direction === 'write' ? 'close' : 'closed', (close) => later(0, close));
  })(bench);
};

const inPieces = (bytes, session) =>
  session instanceof MoldClient
    ? [[0, bytes]]
    : [
        [0, bytes.subarray(0, 1)],
        [101 * MILLISECOND, bytes.subarray(1, -1)],
        [201 * MILLISECOND, bytes.subarray(-1)],
      ];

const every = (interval, action) => (bench) => {
  let last = bench.clock.now();
  patch(bench, 'poll', (poll) => {
    poll();
    if (bench.clock.now() - last < interval) return;
    last = bench.clock.now();
    for (const { session } of bench.ports) action(session);
  });
};

const chatter = (msgType, body) =>
  inSession((session) =>
    patch(session.application, 'message', (apply, message) => {
      apply(message);
      if (session.state === 'active') session.send(msgType, body(message));
    }),
  );

const requestsUpTo = (most) =>
  inSession((session) =>
    patch(session, 'requestResend', () => {
      const { inbound } = session;
      inbound.requested();
      inbound.requestedUpTo = Math.min(inbound.highest, inbound.next + most - 1);
      session.send(
        '2',
        present([
          [7, inbound.next],
          [16, inbound.requestedUpTo],
        ]),
      );
    }),
  );

/** Only an order that the venue has answered is stale: one that it never had must still reach it. */
const gapFillsStaleOrders = inSession((session) => {
  const answered = new Set();
  patch(session.application, 'message', (apply, message) => (answered.add(message.get(11)), apply(message)));
  patch(session.outbound, 'duplicate', (duplicate, message) =>
    message.has(11) && answered.has(message.get(11))
      ? session.outbound.gapFill(message.seqNum, message.seqNum + 1)
      : duplicate(message),
  );
});

const discardsEarly = inSession(({ inbound }) =>
  patch(inbound, 'hold', (hold, seqNum, message) => {
    if (!message || isSessionMessage(message.msgType)) hold(seqNum, message);
    else inbound.highest = Math.max(inbound.highest, seqNum);
  }),
);

/** Asks again for what it has, and skips it. */
const resumesFrom = (number) =>
  inSoup((client) => {
    let [applied, session] = [0, ''];
    patch(client, 'attach', (attach, link) => {
      if (client.sessionId !== session || client.next === 1) applied = 0;
      applied = Math.max(applied, client.next - 1);
      client.next = Math.max(1, number(applied + 1));
      return attach(link);
    });
    patch(client.listener, 'sessionStarted', (start) => ((applied = 0), start()));
    patch(client.listener, 'message', (apply, bytes) => {
      session = client.sessionId;
      if (client.next - 1 > applied) apply(bytes);
    });
  });

const inMold = (change) => onWire((wire, { session }) => session instanceof MoldClient && change(wire, session));

const queuesEarlyPackets = inMold((wire, client) => {
  let early = [];
  patch(wire, 'receive', (receive, bytes) => {
    receive(bytes);
    early.push({ bytes, ...readDownstream(bytes) });
    early = early.filter(
      ({ session, sequence, messages }) =>
        session === client.session && messages.length > 0 && sequence + BigInt(messages.length) > client.next,
    );
    for (const packet of early.toSorted((a, b) => Number(a.sequence - b.sequence)))
      if (packet.sequence <= client.next) receive(packet.bytes);
  });
});

const shortRequests = inMold((wire) =>
  patch(wire, 'write', (write, bytes) => {
    const request = Header.decode(bytes);
    write(Header.encode({ ...request, count: Math.min(request.count, 25) }));
  }),
);

const asksForStatus = (bench) => {
  const { handlers } = bench;
  const due = [];
  if (!handlers['request-status']) return;
  patch(handlers, 'new-order', (send, ask) => (send(ask), void due.push(ask.order)));
  const ask = (session) =>
    patch(session.application, 'message', (apply, message) => {
      apply(message);
      if (matches(message, '35=8|150=0') && due.length > 0) handlers['request-status']({ order: due.splice(0).at(-1) });
    });
  on('order-entry', inSession(ask))(bench);
};

const longAnswers = ({ handlers }) => {
  const padded = (key, value) =>
    /price$/i.test(key) && typeof value === 'string' ? `${value}${value.includes('.') ? '' : '.'}00` : value;
  for (const name of Object.keys(handlers))
    patch(handlers, name, (answer, ask) => JSON.parse(JSON.stringify({ ...answer(ask), note: 'more' }, padded)));
};

const paddedBodyLength = writesBytes('35', ({ bytes }) => {
  const text = bytes.toString('latin1', 0, bytes.length - 7).replace(/(?<=^8=[^=]*9=)\d+/, (n) => n.padStart(6, '0'));
  const sum = Buffer.from(text, 'latin1').reduce((total, byte) => total + byte, 0) % 256;
  return Buffer.from(`${text}10=${`${sum}`.padStart(3, '0')}\x01`, 'latin1');
});

const [FIX, SOUP, MOLD] = [FixSession, SoupClient, MoldClient];
const [reversed, byTag] = [
  ordered((part) => part.toReversed()),
  ordered((part) => part.toSorted((a, b) => a[0][0] - b[0][0])),
];
const trailingZeros = eachValue(/^(PRICE|QTY)/, (value) => `${value}${value.includes('.') ? '' : '.'}00`);
const wholeSeconds = eachValue(/^UTCTIMESTAMP/, (time) => (time.length === 21 ? time.slice(0, 17) : time));
const extraHeartbeats = all(
  chatter('0', () => []),
  every(300 * MILLISECOND, (session) =>
    session instanceof SOUP ? (session.lastSent = 0) : session.state === 'active' && session.send('0', []),
  ),
);
const slowWrites = delayed('write', (bytes) => [[400 * MILLISECOND, bytes]]);

/** Each with the kinds of client that it bears on. A later quirk in a list is nearer to the application. */
export const VARIANTS = {
  'fields-reversed': [reversed, FIX],
  'fields-by-tag': [byTag, FIX],
  'optional-fields': [optionalFields, FIX],
  'trailing-zeros': [trailingZeros, FIX],
  'leading-zeros': [
    all(
      paddedBodyLength,
      eachValue(/^(PRICE|QTY|SEQNUM|NUMINGROUP)$/, (value) => `00${value}`),
    ),
    FIX,
  ],
  'whole-seconds': [wholeSeconds, FIX],
  'numeric-ids': [renames(IDS, (_, count) => `${count}`), FIX],
  'long-punctuated-ids': [renames(IDS, (_, count) => `a/b:c#${count}_`.padEnd(20, '.')), FIX],
  'closed-resend-ranges': [requestsUpTo(Infinity), FIX],
  'resends-in-chunks': [requestsUpTo(100), FIX],
  'gap-fills-stale-orders': [gapFillsStaleOrders, FIX],
  'discards-early-messages': [discardsEarly, FIX],
  'extra-test-requests': [chatter('1', ({ seqNum }) => [[112, `ARE-YOU-THERE-${seqNum}`]]), FIX],
  'extra-status-requests': [asksForStatus, FIX],
  'extra-heartbeats': [extraHeartbeats, FIX, SOUP],
  'resumes-from-last': [resumesFrom((next) => next - 1), SOUP],
  'resumes-from-start': [resumesFrom(() => 1), SOUP],
  'debug-packets': [
    every(
      SECOND,
      (session) =>
        session instanceof SOUP &&
        session.sessionId &&
        session.link?.write(session.framing.frame(Buffer.from('+alive'))),
    ),
    SOUP,
  ],
  'queues-early-packets': [queuesEarlyPackets, MOLD],
  'short-requests': [shortRequests, MOLD],
  'slow-to-write': [slowWrites, FIX, SOUP],
  'slow-to-read': [delayed('receive', (bytes) => [[150 * MILLISECOND, bytes]]), FIX, SOUP],
  'tiny-writes': [delayed('write', inPieces), FIX, SOUP],
  'padded-answers': [longAnswers, FIX, SOUP],
  'many-at-once': [
    all(
      slowWrites,
      byTag,
      trailingZeros,
      wholeSeconds,
      optionalFields,
      discardsEarly,
      requestsUpTo(100),
      extraHeartbeats,
      longAnswers,
    ),
    FIX,
    SOUP,
  ],
};
