import { Header } from '../../support/protocols/moldudp64/packets.js';
import { on, onWire, patch } from '../../support/venues/common/faults/fault.js';
import { appliesFeed } from '../../support/venues/common/faults/feed.js';
import { FEED_MESSAGES } from '../../support/venues/equiduct/feeds/messages.js';
import { ITCH_MESSAGES } from '../../support/venues/nasdaq-bx/feed/messages.js';

/** MoldUDP64 carries the same messages as SoupBinTCP, through the same scenarios. */
const LAYOUTS = { itchmd: FEED_MESSAGES, soupbintcp: ITCH_MESSAGES };
const OPPOSITES = { B: 'S', S: 'B', Y: 'N', N: 'Y', T: 'H', H: 'T' };
const PRICE_STEP = 100_000n;

function misread({ name, type }, value) {
  if (name === 'display') return value === 'S' ? 'Y' : 'S';
  if (name.endsWith('lags')) return value.includes('C') ? value.replace('C', '-') : `CC${value.slice(2)}`;
  if (typeof value === 'string') return OPPOSITES[value] ?? `${value[0] === 'X' ? 'Z' : 'X'}${value.slice(1)}`;
  const step = typeof value === 'number' ? 1 : /price$/i.test(name) ? PRICE_STEP : 1n;
  return type.fits(value + step) ? value + step : value - step;
}

/** The simulator keeps trades by their ID, so a second copy needs another to count. */
function copyOf(layout, values) {
  const id = layout.slots.find(({ name }) => name === 'matchNumber' || name === 'executionId');
  const other = id && (id.name === 'matchNumber' ? values.matchNumber ^ (1n << 62n) : misread(id, values.executionId));
  return layout.encode({ ...values, ...(id && { [id.name]: other }) });
}

function* onReading(layout, seen) {
  const changed = (isMeant, change) => () =>
    appliesFeed((bytes) => {
      const values = layout.decode(bytes);
      return values && isMeant(values) ? change(values, bytes) : [bytes];
    });
  const codes = layout.slots.filter(
    ({ name, type }) => (type.size === 1 && name !== 'reserved') || name.endsWith('lags'),
  );
  yield [`doubles ${layout.name}`, changed(Boolean, (values, bytes) => [bytes, copyOf(layout, values)])];
  yield [`ignores ${layout.name}`, changed(Boolean, () => [])];
  for (const { name } of codes)
    yield [
      `ignores ${layout.name} ${name}=${seen[name]}`,
      changed(
        (values) => values[name] === seen[name],
        () => [],
      ),
    ];
  for (const slot of layout.slots)
    yield [
      `misreads ${layout.name}: ${slot.name}`,
      changed(Boolean, (values) => [layout.encode({ ...values, [slot.name]: misread(slot, values[slot.name]) })]),
    ];
}

/** The one packet of a member's that has fields: a Login Request, or a request for messages. */
function* onWriting(session) {
  const { framing } = session;
  const [layout, name] = framing ? [framing.LoginRequest, 'Login Request'] : [Header, 'Request'];
  const start = framing ? framing.frame(Buffer.from('L')).indexOf('L') : 0;
  const rewritten = (change) => () =>
    onWire((wire) =>
      patch(wire, 'write', (write, bytes) => {
        if (!layout.matches(bytes.subarray(start))) return write(bytes);
        const packet = Buffer.concat(change(bytes.subarray(start, start + layout.size)));
        write(framing ? framing.frame(packet) : packet);
      }),
    );
  for (const { name: field, offset, type } of layout.slots) {
    const cut = (packet) => [
      packet.subarray(0, offset),
      packet.subarray(offset, offset + type.size),
      packet.subarray(offset + type.size),
    ];
    yield [`drops ${name}: ${field}`, rewritten((packet) => cut(packet).toSpliced(1, 1))];
    yield [`misformats ${name}: ${field}`, rewritten((packet) => cut(packet).with(1, Buffer.alloc(type.size)))];
    if (offset + type.size < layout.size)
      yield [`misorders ${name}: ${field}`, rewritten((packet) => [0, 2, 1].map((part) => cut(packet)[part]))];
  }
}

/** Watches one feed port. Ports that differ only in their trading group count as one. */
export function surveyFeed({ endpoint, session, wiring }, found) {
  const feed = endpoint.name.replace(/-\d$/, '');
  const note = (faults) => {
    for (const [name, make] of faults) found(`${feed} ${name}`, () => on(feed, make()));
  };
  patch(session.listener, 'message', (apply, bytes) => {
    const layout = LAYOUTS[endpoint.wire.protocol]?.find((each) => each.decode(bytes));
    if (layout) note(onReading(layout, layout.decode(bytes)));
    apply(bytes);
  });
  wiring.push((wire) =>
    patch(wire, 'write', (write, bytes) => {
      if (bytes.length >= Header.size) note(onWriting(session));
      write(bytes);
    }),
  );
}
