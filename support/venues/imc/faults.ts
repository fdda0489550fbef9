import { guessesOrders } from '../common/faults/driver.js';
import { fault, type Fault } from '../common/faults/fault.js';
import { forgetsNumbers, keepsNumbers } from '../common/faults/fix-session.js';
import * as Fix from '../common/faults/fix.js';

export const FAULTS: readonly Fault[] = [
  fault('no-handl-inst', 'IMC-ORD-01', 'Leaves HandlInst out of orders', Fix.writes('35=D', Fix.without(21))),
  fault(
    'long-order-ids',
    'IMC-ORD-02',
    'Uses ClOrdIDs of 21 characters',
    Fix.renames(Fix.ORDER_IDS, (id) => id.padStart(21, 'X')),
  ),
  fault(
    'millisecond-transact-time',
    'IMC-ORD-03',
    'Gives TransactTime only to the millisecond',
    Fix.writes(
      '35=D',
      Fix.changing(60, (time) => time.slice(0, 21)),
    ),
  ),
  fault(
    'pounds-for-pence',
    'IMC-ORD-04',
    'Writes GBP for GBp',
    Fix.writes(
      '35=D',
      Fix.changing(15, (currency) => currency.toUpperCase()),
    ),
  ),
  fault('day-orders', 'IMC-ORD-05', 'Sends Day orders', Fix.writes('35=D', Fix.setting(59, '0'))),
  fault('drops-min-qty', 'IMC-ORD-06', "Leaves out an order's MinQty", Fix.writes('35=D', Fix.without(110))),
  fault('deaf-after-new', 'IMC-ORD-11', 'Ignores a Rejected that follows a New', Fix.ignores('35=8|150=8')),
  fault(
    'ignores-cancelled-rest',
    'IMC-ORD-12',
    'Keeps the rest of a part-filled order open',
    Fix.ignores('35=8|150=4'),
  ),
  fault(
    'books-at-own-limit',
    'IMC-ORD-12',
    "Books a fill at the order's limit",
    Fix.reads('35=8|31', Fix.copying(44, 31)),
  ),
  fault('guesses-orders', 'IMC-ORD-12', 'Has a driver that answers without listening to the gateway', guessesOrders),
  fault(
    'one-quote-room',
    'IMC-IOI-01',
    'Mixes the indications of all rooms',
    Fix.reads('35=6', (fields) => fields.filter(([tag]) => tag < 5000)),
  ),
  fault(
    'replace-adds-indication',
    'IMC-IOI-02',
    'Keeps the indication that a Replace supersedes',
    Fix.reads('35=6|28=R', Fix.without(26)),
  ),
  fault('ignores-ioi-cancels', 'IMC-IOI-02', 'Keeps an indication that was cancelled', Fix.ignores('35=6|28=C')),
  fault(
    'books-copies-twice',
    'IMC-DC-02',
    'Books a trade twice when it arrives after a reconnect',
    Fix.appliesTwice('35=AE|43=Y'),
  ),
  fault(
    'takes-imc-side',
    'IMC-DC-04',
    "Takes IMC's side of a trade for its own",
    Fix.reads(
      '35=AE',
      Fix.changing(54, (side) => (side === '1' ? '2' : '1')),
    ),
  ),
  fault(
    'acknowledges-copies',
    'IMC-DC-06',
    'Acknowledges each Trade Capture Report',
    Fix.answers('35=AE', 'AR', (report) => [
      [571, report.get(571)!],
      [150, 'F'],
      [55, report.get(55)!],
    ]),
  ),
  fault('keeps-numbers-overnight', 'IMC-SES-04', "Goes on with yesterday's sequence numbers", keepsNumbers),
  fault('forgets-numbers', 'IMC-SES-06', 'Starts at 1 on every connection', forgetsNumbers),
  fault(
    'resets-instead-of-gap-fill',
    'IMC-SES-09',
    'Answers a ResendRequest with a Sequence Reset that is no gap fill',
    Fix.writes('35=4', Fix.without(123)),
  ),
];
