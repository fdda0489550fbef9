import { decode } from '../../protocols/fix/reader.js';
import { guessesOrders, repeatsBooks } from '../common/faults/driver.js';
import { advisory, fault, type Fault } from '../common/faults/fault.js';
import * as Feed from '../common/faults/feed.js';
import { forgetsNumbers, keepsNumbers, leavesUnannounced } from '../common/faults/fix-session.js';
import * as Fix from '../common/faults/fix.js';
import * as Itch from './feeds/messages.js';

const ORDER_ENTRY: readonly Fault[] = [
  fault('no-password', 'EQ-SES-02', 'Logs on without its Password', Fix.writes('35=A', Fix.without(554))),
  fault(
    'local-transact-time',
    'EQ-SES-07',
    'Gives TransactTime in local time',
    Fix.writes('35=D', Fix.inLocalTime(60)),
  ),
  fault(
    'ignores-business-rejects',
    'EQ-SES-09',
    'Keeps an order that drew a Business Message Reject',
    Fix.ignores('35=j'),
  ),
  fault('forgets-numbers', 'EQ-SES-10', 'Starts at 1 on every connection', forgetsNumbers),
  fault('keeps-numbers-overnight', 'EQ-SES-11', "Goes on with yesterday's sequence numbers", keepsNumbers),
  fault('leaves-unannounced', 'EQ-SES-12', 'Closes the connection without a Logout', leavesUnannounced),
  fault(
    'reuses-order-ids',
    'EQ-ID-01',
    'Starts its ClOrdIDs again after every eighth',
    Fix.renames(Fix.ORDER_IDS, (_, count) => `ORDER-${count % 8}`),
  ),
  fault(
    'long-order-ids',
    'EQ-ID-03',
    'Uses ClOrdIDs of 64 characters',
    Fix.renames(Fix.ORDER_IDS, (id) => id.padStart(64, 'X')),
  ),
  fault(
    'wrong-party-role',
    'EQ-ID-12',
    'Names itself as client, not as executing firm',
    Fix.writes(
      '35=D',
      Fix.changing(452, (role) => (role === '1' ? '3' : role)),
    ),
  ),
  fault(
    'rounds-prices',
    'EQ-REF-01',
    'Rounds prices to cents',
    Fix.writes(
      '35=D',
      Fix.changing(44, (price) => Number(price).toFixed(2)),
    ),
  ),
  fault('ignores-new', 'EQ-ORD-02', 'Keeps an acknowledged order pending', Fix.ignores('35=8|150=0')),
  fault('ignores-rejections', 'EQ-ORD-04', 'Keeps an order that was rejected', Fix.ignores('35=8|150=8')),
  fault('books-average-price', 'EQ-ORD-06', 'Books each fill at AvgPx', Fix.reads('35=8|150=F', Fix.copying(6, 31))),
  fault('shows-whole-iceberg', 'EQ-ORD-08', 'Leaves MaxFloor out of an iceberg', Fix.writes('35=D', Fix.without(111))),
  fault('priced-pegs', 'EQ-ORD-13', 'Gives a pegged order a price', Fix.writes('35=D|40=P', Fix.setting(44, '22.46'))),
  fault('no-stop-price', 'EQ-ORD-22', 'Leaves StopPx out of a stop', Fix.writes('35=D', Fix.without(99))),
  fault(
    'pending-new-is-refusal',
    'EQ-ORD-24',
    'Takes a stop that is Pending New for a rejected one',
    Fix.reads('35=8|39=A', Fix.setting(39, '8')),
  ),
  fault(
    'waits-for-ioc-cancel',
    'EQ-TIF-10',
    'Keeps a part-filled IOC open, waiting for a Cancelled report',
    Fix.reads('35=8|150=F|39=4', Fix.setting(39, '1')),
  ),
  fault('local-expire-time', 'EQ-TIF-04', 'Gives ExpireTime in local time', Fix.writes('35=D', Fix.inLocalTime(126))),
  fault('chains-from-first-id', 'EQ-AMD-02', 'Names a replaced order by its first ClOrdID', Fix.chainsFromFirst),
  fault(
    'cancel-reject-ends-order',
    'EQ-AMD-13',
    'Takes a refused cancel for a confirmed one',
    Fix.reads('35=9', Fix.setting(35, '8'), Fix.setting(39, '4')),
  ),
  fault('ignores-replaced', 'EQ-AMD-21', 'Keeps the old terms after a replace is confirmed', Fix.ignores('35=8|150=5')),
  fault(
    'books-status-replies',
    'EQ-RPT-04',
    'Books the CumQty of a status reply as a fill',
    Fix.reads('35=8|150=I', (fields, reply) => [
      ...fields.filter(([tag]) => tag !== 150 && tag !== 32 && tag !== 31),
      [150, 'F'],
      [32, reply.get(14)!],
      [31, reply.get(6)!],
    ]),
  ),
  fault(
    'stale-status-overwrites',
    'EQ-RPT-06',
    'Lets a late status reply overwrite a newer report',
    Fix.reads('35=8|150=I', Fix.setting(150, 'D')),
  ),
  fault('guesses-orders', 'EQ-ORD-03', 'Has a driver that answers without listening to the gateway', guessesOrders),
  fault(
    'refusal-closes-quote',
    'EQ-QUO-08',
    'Takes a refused Quote to have closed its quote',
    Fix.reads('35=AI|297=5', Fix.setting(297, '0'), Fix.setting(276, 'B')),
  ),
  fault(
    'quotes-always-open',
    'EQ-QUO-15',
    'Takes every quote status for open',
    Fix.reads('35=AI', Fix.setting(276, 'A')),
  ),
  fault(
    'ignores-partnerex-fills',
    'EQ-VBO-15',
    'Drops the PartnerEx fills that it did not ask for',
    Fix.ignores('35=8|574=PEX'),
  ),
  fault(
    'no-settlement-date',
    'EQ-TRD-01',
    'Leaves SettlDate out of a trade report',
    Fix.writes('35=AE', Fix.without(64)),
  ),
  fault(
    'cancels-by-own-id',
    'EQ-TRD-07',
    "Cancels a trade report without the venue's ID for it",
    Fix.writes('35=AE|881', Fix.setting(881, 'MINE')),
  ),
];

const MARKET_DATA: readonly Fault[] = [
  fault('last-fragment-only', 'EQ-MD-03', 'Keeps only the last fragment of a Security List', Fix.ignores('35=y|893=N')),
  fault(
    'first-entry-only',
    'EQ-MD-12',
    'Reads only the first entry of a snapshot',
    Fix.applies('35=W', (snapshot) => {
      const second = snapshot
        .fields()
        .findIndex(([tag], at, all) => tag === 269 && all.slice(0, at).some(([each]) => each === 269));
      return [second < 0 ? snapshot : decode(Fix.edited(snapshot, (fields) => fields.slice(0, second - 2)))];
    }),
  ),
  fault(
    'change-replaces-entry',
    'EQ-MD-14',
    'Forgets the fields that a Change leaves out',
    Fix.reads(
      '35=X',
      Fix.changing(279, (action) => (action === '1' ? '0' : action)),
    ),
  ),
  advisory(
    fault(
      'ignores-broken-chain',
      'EQ-MD-19',
      'Goes on after a break in the chain of updates',
      Fix.reads('35=X', Fix.without(1350)),
    ),
  ),
  fault('loses-split-packets', 'EQ-SOUP-01', 'Loses a feed packet that two reads share', Feed.losesSplitPackets),
  fault(
    'ends-packets-with-crlf',
    'EQ-SOUP-01',
    'Ends its heartbeats with a carriage return and a line feed',
    Feed.writesSoup((packet) => (packet.length === 2 && packet[0] === 0x52 ? Buffer.from('R\r\n') : packet)),
  ),
  fault(
    'pads-number-on-right',
    'EQ-SOUP-02',
    'Pads its sequence number on the right',
    Feed.writesSoup((packet) => Buffer.from(packet.toString('latin1').replace(/^(L.{26})( +)(\d+)/, '$1$3$2'))),
  ),
  fault('joins-live', 'EQ-SOUP-05', 'Joins the feed without the messages before it', Feed.joinsLive),
  fault('counts-heartbeats', 'EQ-SOUP-06', "Lets the feed's heartbeats use a number", Feed.counts('H')),
  fault('resumes-one-late', 'EQ-SOUP-07', 'Loses one message at each reconnect', Feed.resumesOff(1)),
  fault('resumes-one-early', 'EQ-SOUP-07', 'Applies one message again at each reconnect', Feed.resumesOff(-1)),
  fault('keeps-old-book', 'EQ-SOUP-09', "Keeps yesterday's book", Feed.keepsOldBook),
  fault('no-feed-heartbeats', 'EQ-SOUP-10', 'Sends the feed no heartbeats', Feed.sendsNoHeartbeats),
  advisory(
    fault('no-logout-request', 'EQ-SOUP-11', 'Leaves the feed without a Logout Request', Feed.leavesWithoutLogout),
  ),
  fault(
    'stops-at-unknown-type',
    'EQ-SOUP-13',
    'Stops at a message type that it does not know',
    Feed.stopsAtUnknown(Itch.FEED_MESSAGES),
  ),
  fault('repeats-books', 'EQ-ITCH-06', 'Has a driver that repeats an earlier answer', repeatsBooks),
  fault('skips-long-adds', 'EQ-ITCH-08', 'Skips Add Order (Long)', Feed.skips(Itch.AddOrderLong)),
  fault('skips-executions', 'EQ-ITCH-09', 'Skips Order Executed', Feed.skips(Itch.OrderExecuted)),
  fault(
    'cancel-deletes-order',
    'EQ-ITCH-12',
    'Takes a whole order away for a part cancel',
    Feed.misreads(Itch.OrderCancel, () => ({ quantityDecrement: 999_999 })),
  ),
  fault(
    'counts-cancelled-trades',
    'EQ-ITCH-15',
    'Takes the cancellation of a trade for a trade',
    Feed.misreads(Itch.Trade, () => ({ tradeFlags: '--' })),
  ),
  fault(
    'skips-reported-trades',
    'EQ-ITCH-17',
    'Leaves reported trades out of the volume',
    Feed.skips(Itch.TradeExtended),
  ),
  fault(
    'ignores-halts',
    'EQ-ITCH-20',
    'Takes every instrument to be trading',
    Feed.misreads(Itch.TradingStatus, () => ({ tradingStatus: 'T' })),
  ),
];

export const FAULTS: readonly Fault[] = [...ORDER_ENTRY, ...MARKET_DATA];
