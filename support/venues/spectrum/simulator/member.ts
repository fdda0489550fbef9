import { FixClient } from '../../common/fix/client.js';
import { Trader } from '../../common/fix/trader.js';
import type { FixEndpoint } from '../../common/profile.js';
import { assembleSimulator, type MemberSimulator, type SimulatorEnvironment } from '../../common/simulator.js';
import { MARKET_DATA, MARKET_DATA_FIX, ORDER_ENTRY } from '../fix/endpoints.js';
import { orderDialect, type Naming } from '../order-entry/dialect.js';
import { quoteDialect } from '../order-entry/quote-dialect.js';
import { BookReader } from './book-reader.js';
import { Quoter } from './quoter.js';
import { ReferenceReader, type Send } from './reference-reader.js';

export function simulatedMember(environment: SimulatorEnvironment, fix: FixEndpoint, nameOf: Naming): MemberSimulator {
  const prefix = environment.clock.now().toString(36).toUpperCase();
  let requests = 0;
  const newId = (): string => `R${prefix}-${++requests}`;

  const trader: Trader = new Trader(orderDialect(nameOf), () => orderEntry.session);
  const quoter: Quoter = new Quoter(quoteDialect(nameOf), () => orderEntry.session, newId);
  const orderEntry = new FixClient(fix, environment, {
    message: (message) => [trader, quoter].forEach((desk) => desk.message(message)),
    rejected: (reject) => trader.rejected(reject),
  });

  const send: Send = (msgType, idTag, fields) => {
    const id = newId();
    marketData.session.send(msgType, [[idTag, id], ...fields]);
    return id;
  };
  const books: BookReader = new BookReader(send, (type, fields) => marketData.session.send(type, fields), nameOf);
  const reference: ReferenceReader = new ReferenceReader(send, nameOf);
  const marketData = new FixClient(MARKET_DATA_FIX, environment, {
    message: (message) => [books, reference].forEach((reader) => reader.message(message)),
    disconnected: () => [books, reference].forEach((reader) => reader.disconnected()),
  });

  const clients = new Map([
    [ORDER_ENTRY, orderEntry],
    [MARKET_DATA, marketData],
  ]);
  return assembleSimulator(environment, clients, {
    ...trader.handlers,
    ...quoter.handlers,
    ...books.handlers,
    ...reference.handlers,
    // Sequence numbers last the week.
    'new-day': () => undefined,
    'new-week': () => clients.forEach((client) => client.newDay()),
  });
}
