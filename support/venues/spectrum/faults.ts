import { guessesOrders, repeatsBooks } from '../common/faults/driver.js';
import { fault, type Fault } from '../common/faults/fault.js';
import { keepsNumbers, leavesUnannounced } from '../common/faults/fix-session.js';
import * as Fix from '../common/faults/fix.js';

export const FAULTS: readonly Fault[] = [
  fault('short-heartbeat', 'SP-SES-03', 'Logs on with a HeartBtInt of 5', Fix.writes('35=A', Fix.setting(108, '5'))),
  fault('leaves-unannounced', 'SP-SES-05', 'Closes the connection without a Logout', leavesUnannounced),
  fault('keeps-numbers-over-weekend', 'SP-SES-07', "Goes on with last week's sequence numbers", keepsNumbers),
  fault('ignores-rejects', 'SP-SES-11', 'Keeps an order that a Reject refused', Fix.ignores('35=3')),
  fault(
    'reuses-order-ids',
    'SP-ORD-02',
    'Starts its ClOrdIDs again after every eighth',
    Fix.renames(Fix.ORDER_IDS, (_, count) => `ORDER-${count % 8}`),
  ),
  fault(
    'market-day-orders',
    'SP-ORD-05',
    'Sends market orders as Day orders',
    Fix.writes('35=D|40=1', Fix.setting(59, '0')),
  ),
  fault('no-expire-date', 'SP-ORD-06', 'Leaves ExpireDate out of a GTD order', Fix.writes('35=D', Fix.without(432))),
  fault('ignores-expiry', 'SP-ORD-06', 'Keeps an expired order open', Fix.ignores('35=8|150=C')),
  fault('books-fills-twice', 'SP-ORD-12', 'Books each fill twice', Fix.appliesTwice('35=8|150=F')),
  fault('books-cum-qty', 'SP-ORD-12', 'Books CumQty for each fill', Fix.reads('35=8|150=F', Fix.copying(14, 32))),
  fault('guesses-orders', 'SP-ORD-12', 'Has a driver that answers without listening to the gateway', guessesOrders),
  fault('chains-from-first-id', 'SP-ORD-14', 'Names an amended order by its first ClOrdID', Fix.chainsFromFirst),
  fault('ignores-busts', 'SP-ORD-20', 'Keeps a fill that was busted', Fix.ignores('35=8|150=H')),
  fault(
    'ignores-restatements',
    'SP-ORD-21',
    'Keeps the size that an order had before a bust',
    Fix.ignores('35=8|150=D'),
  ),
  fault(
    'correction-adds-fill',
    'SP-ORD-22',
    'Books a correction as one more fill',
    Fix.reads('35=8|150=G', Fix.without(19)),
  ),
  fault(
    'no-parties-on-cancel',
    'SP-PTY-07',
    'Leaves Parties out of a cancel',
    Fix.writes('35=F', Fix.without(453, 448, 447, 452, 2376)),
  ),
  fault(
    'reuses-quote-ids',
    'SP-QUO-01',
    'Gives every Mass Quote the same QuoteID',
    Fix.renames([117], () => 'QUOTE'),
  ),
  fault('keeps-rejected-quote', 'SP-QUO-07', 'Keeps its earlier quote after a rejection', Fix.ignores('35=b|297=5')),
  fault('ignores-quote-status', 'SP-QUO-10', 'Keeps a quote that was cancelled', Fix.ignores('35=AI')),
  fault(
    'last-fragment-only',
    'SP-REF-03',
    'Keeps only the last fragment of a Security List',
    Fix.ignores('35=y|893=N'),
  ),
  fault(
    'list-of-one-replaces-all',
    'SP-REF-05',
    'Takes an update to one instrument for the whole list',
    Fix.reads('35=y', (fields, list) =>
      list.has(560) ? fields : [fields[0]!, [560, '0'], [893, 'Y'], ...fields.slice(1)],
    ),
  ),
  fault(
    'any-status-trades',
    'SP-REF-14',
    'Takes every trading status for open',
    Fix.reads('35=f', Fix.setting(326, '17')),
  ),
  fault('repeats-books', 'SP-MD-02', 'Has a driver that repeats an earlier answer', repeatsBooks),
  fault(
    'unsubscribes-by-new-id',
    'SP-MD-07',
    'Unsubscribes under a new MDReqID',
    Fix.writes(
      '35=V|263=2',
      Fix.changing(262, (id) => `${id}X`),
    ),
  ),
  fault(
    'trades-on-indicative',
    'SP-MD-10',
    'Shows an indicative quote as a firm one',
    Fix.reads('35=W,X', Fix.without(1070)),
  ),
];
