import { FixClient } from '../../common/fix/client.js';
import type { OrderDialect } from '../../common/fix/order-dialect.js';
import type { QuoteDialect } from '../../common/fix/quote-dialect.js';
import { Trader } from '../../common/fix/trader.js';
import {
  assembleSimulator,
  type Client,
  type MemberSimulator,
  type SimulatorEnvironment,
} from '../../common/simulator.js';
import { FEED_ENDPOINTS } from '../feeds/names.js';
import { ORDER_ENTRY, ORDER_ENTRY_FIX } from '../order-entry/endpoint.js';
import { FeedHandler } from './feed-handler.js';
import { MarketMaker } from './market-maker.js';

export function simulatedMember(
  environment: SimulatorEnvironment,
  dialect: OrderDialect,
  quotes: QuoteDialect,
): MemberSimulator {
  const trader: Trader = new Trader(dialect, () => orderEntry.session);
  const marketMaker: MarketMaker = new MarketMaker(quotes, () => orderEntry.session);
  const desks = [trader, marketMaker];
  const orderEntry = new FixClient(ORDER_ENTRY_FIX, environment, {
    message: (message) => desks.forEach((desk) => desk.message(message)),
    rejected: (reject) => trader.rejected(reject),
  });
  const feeds = new Map(FEED_ENDPOINTS.map((endpoint) => [endpoint, new FeedHandler(environment)]));
  return assembleSimulator(environment, new Map<string, Client>([[ORDER_ENTRY, orderEntry], ...feeds]), {
    ...trader.handlers,
    ...marketMaker.handlers,
    book: ({ endpoint, symbol }) => feeds.get(endpoint)!.book(symbol),
    volume: ({ endpoint, symbol }) => ({ volume: feeds.get(endpoint)!.volume(symbol) }),
    'trading-status': ({ endpoint, symbol }) => ({ status: feeds.get(endpoint)!.status(symbol) }),
  });
}
