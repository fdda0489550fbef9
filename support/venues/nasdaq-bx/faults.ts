import { repeatsBooks } from '../common/faults/driver.js';
import { advisory, fault, patch, type Fault, type Quirk } from '../common/faults/fault.js';
import * as Feed from '../common/faults/feed.js';
import { eachPacket } from '../common/faults/mold.js';
import * as Itch from './feed/messages.js';
import type { Picture } from './simulator/picture.js';

/** For a fault that depends on the book so far. */
function withBook(change: (bytes: Buffer, picture: Picture) => readonly Buffer[]): Quirk {
  return Feed.inListener((listener) =>
    patch(listener, 'message', (apply, bytes) => change(bytes, listener as Picture).forEach((each) => apply(each))),
  );
}

const replacesOntoBids = withBook((bytes, { orders }) => {
  const reference = Itch.OrderReplace.decode(bytes)?.reference ?? -1n;
  const order = orders.get(reference);
  if (order) orders.set(reference, { ...order, side: 'buy' });
  return [bytes];
});

const executesFirstInQueue = withBook((bytes, { orders }) => {
  const execution = Itch.OrderExecuted.decode(bytes);
  const named = execution && orders.get(execution.reference);
  if (!named) return [bytes];
  const [reference] = [...orders].find(
    ([, { symbol, side, price }]) => symbol === named.symbol && side === named.side && price === named.price,
  )!;
  return [Itch.OrderExecuted.encode({ ...execution, reference })];
});

const roundsReferences = Feed.appliesFeed((bytes) => {
  const copy = Buffer.from(bytes);
  const slots = Itch.ITCH_MESSAGES.find((layout) => layout.matches(bytes))?.slots ?? [];
  for (const { name, offset } of slots) {
    if (!/^(newR|r)eference$/.test(name) || offset + 8 > copy.length) continue;
    copy.writeBigUInt64BE(BigInt.asUintN(64, BigInt(Number(copy.readBigUInt64BE(offset)))), offset);
  }
  return [copy];
});

const MESSAGES: readonly Fault[] = [
  fault('references-as-doubles', 'BX-FMT-01', 'Keeps reference numbers as floating point', roundsReferences),
  fault(
    'five-letter-symbols',
    'BX-FMT-02',
    'Reads five bytes of a symbol',
    Feed.misreads(Itch.AddOrder, ({ stock }) => ({ stock: stock.slice(0, 5) })),
  ),
  fault(
    'prices-in-cents',
    'BX-FMT-03',
    'Keeps two decimals of a price',
    Feed.misreads(Itch.AddOrder, ({ price }) => ({ price: price - (price % 10_000_000n) })),
  ),
  fault(
    'short-seconds',
    'BX-FMT-04',
    'Reads two of the four bytes of the time',
    Feed.misreads(Itch.Seconds, ({ second }) => ({ second: second & 0xffff })),
  ),
  fault(
    'stops-at-unknown-type',
    'BX-FMT-05',
    'Stops at a message type that it does not know',
    Feed.stopsAtUnknown(Itch.ITCH_MESSAGES),
  ),
  fault(
    'ignores-halts',
    'BX-ADM-05',
    'Takes every stock to be trading',
    Feed.misreads(Itch.TradingAction, () => ({ tradingState: 'T' })),
  ),
  fault('ignores-positions', 'BX-ADM-07', 'Skips Market Participant Position', Feed.skips(Itch.ParticipantPosition)),
  fault('repeats-books', 'BX-BOOK-01', 'Has a driver that repeats an earlier answer', repeatsBooks),
  fault(
    'skips-attributed-orders',
    'BX-BOOK-02',
    'Skips Add Order with MPID Attribution',
    Feed.skips(Itch.AddOrderAttributed),
  ),
  fault(
    'executes-first-in-queue',
    'BX-BOOK-05',
    'Lays each execution to the first order at its price',
    executesFirstInQueue,
  ),
  fault(
    'trades-at-display-price',
    'BX-BOOK-06',
    "Prints Order Executed With Price at the order's own price",
    Feed.takes(Itch.OrderExecutedWithPrice, (each) => [
      each.printable === 'Y' ? Itch.OrderExecuted.encode(each) : Itch.OrderExecutedWithPrice.encode(each),
    ]),
  ),
  fault(
    'cancel-deletes-order',
    'BX-BOOK-07',
    'Takes a whole order away for an Order Cancel',
    Feed.takes(Itch.OrderCancel, (cancel) => [Itch.OrderDelete.encode(cancel)]),
  ),
  fault('replaces-onto-bids', 'BX-BOOK-09', 'Moves a replaced sell order to the bids', replacesOntoBids),
  fault(
    'ignores-order-display',
    'BX-BOOK-10',
    'Keeps an order a flash order after Order Display',
    Feed.skips(Itch.OrderDisplay),
  ),
  fault(
    'trade-changes-book',
    'BX-TRD-01',
    'Puts the order of a Trade message in the book',
    Feed.takes(Itch.Trade, (trade) => [Itch.Trade.encode(trade), Itch.AddOrder.encode({ ...trade, display: 'Y' })]),
  ),
  fault(
    'counts-non-printable',
    'BX-TRD-03',
    'Counts non-printable executions in the volume',
    Feed.misreads(Itch.OrderExecutedWithPrice, () => ({ printable: 'Y' })),
  ),
  fault('ignores-broken-trades', 'BX-TRD-04', 'Keeps a broken trade in the volume', Feed.skips(Itch.BrokenTrade)),
  fault(
    'swaps-near-and-far',
    'BX-TRD-05',
    "Swaps an imbalance's near and far prices",
    Feed.misreads(Itch.Imbalance, ({ nearPrice, farPrice }) => ({ nearPrice: farPrice, farPrice: nearPrice })),
  ),
];

const TRANSPORTS: readonly Fault[] = [
  fault('loses-split-packets', 'BX-SOUP-01', 'Loses a packet that two reads share', Feed.losesSplitPackets),
  fault(
    'pads-name-on-left',
    'BX-SOUP-02',
    'Pads its username on the left',
    Feed.writesSoup((packet) =>
      Buffer.from(packet.toString('latin1').replace(/^([^]{2}L)(\w+)( +)(?=\w)/, '$1$3$2'), 'latin1'),
    ),
  ),
  fault('joins-live', 'BX-SOUP-03', 'Joins the feed without the messages before it', Feed.joinsLive),
  fault('resumes-one-late', 'BX-SOUP-04', 'Loses one message at each reconnect', Feed.resumesOff(1)),
  fault('resumes-one-early', 'BX-SOUP-04', 'Applies one message again at each reconnect', Feed.resumesOff(-1)),
  fault('no-feed-heartbeats', 'BX-SOUP-05', 'Sends no heartbeats', Feed.sendsNoHeartbeats),
  fault('counts-heartbeats', 'BX-SOUP-05', "Lets the server's heartbeats use a number", Feed.counts('H')),
  fault('counts-debug-packets', 'BX-SOUP-06', 'Lets Debug packets use a number', Feed.counts('+')),
  fault(
    'first-message-of-packet',
    'BX-MOLD-01',
    'Applies only the first message of each packet',
    eachPacket((packet) => ({
      ...packet,
      messages: packet.messages.map((each, at) => (at === 0 ? each : Buffer.from('?'))),
    })),
  ),
  fault(
    'counts-end-of-session',
    'BX-MOLD-02',
    'Takes the count 0xFFFF for so many messages',
    eachPacket((packet) => (packet.endOfSession ? { ...packet, sequence: packet.sequence + 0xffffn } : packet)),
  ),
  fault(
    'skips-gaps',
    'BX-MOLD-03',
    'Goes on after lost packets',
    eachPacket(
      (packet, client) => (
        packet.sequence > client.next && client.next > 1n && (client.next = packet.sequence),
        packet
      ),
    ),
  ),
  fault(
    'blind-to-heartbeat-gaps',
    'BX-MOLD-03',
    'Misses a gap that only a heartbeat shows',
    eachPacket((packet, { session }) =>
      packet.messages.length > 0 || packet.endOfSession || packet.session !== session ? packet : undefined,
    ),
  ),
  fault(
    'current-after-first-reply',
    'BX-MOLD-04',
    'Takes the first reply for the whole of a gap',
    eachPacket((packet, client) => {
      const end = packet.sequence + BigInt(packet.messages.length);
      if (
        client.askedAt === undefined ||
        client.next === 1n ||
        packet.sequence !== client.next ||
        end >= client.horizon
      )
        return packet;
      return {
        ...packet,
        messages: [...packet.messages, ...Array.from({ length: Number(client.horizon - end) }, () => Buffer.from('?'))],
      };
    }),
  ),
  fault(
    'applies-old-packets',
    'BX-MOLD-05',
    'Applies a packet that lies wholly below its next number',
    eachPacket((packet, { next, listener }) => {
      if (packet.sequence + BigInt(packet.messages.length) <= next)
        packet.messages.forEach((each) => listener.message(each));
      return packet;
    }),
  ),
  advisory(
    fault(
      'ignores-session-field',
      'BX-MOLD-06',
      "Applies another session's packets",
      eachPacket((packet, { session, next }) =>
        session && next > 1n && packet.sequence === next ? { ...packet, session } : packet,
      ),
    ),
  ),
];

export const FAULTS: readonly Fault[] = [...MESSAGES, ...TRANSPORTS];
