import { FixClient } from '../../common/fix/client.js';
import type { OrderDialect } from '../../common/fix/order-dialect.js';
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

export function simulatedMember(environment: SimulatorEnvironment, dialect: OrderDialect): MemberSimulator {
  const trader: Trader = new Trader(dialect, () => orderEntry.session);
  const orderEntry = new FixClient(ORDER_ENTRY_FIX, environment, trader);
  const feeds = new Map(FEED_ENDPOINTS.map((endpoint) => [endpoint, new FeedHandler(environment)]));
  return assembleSimulator(environment, new Map<string, Client>([[ORDER_ENTRY, orderEntry], ...feeds]), {
    ...trader.handlers,
    book: ({ endpoint, symbol }) => feeds.get(endpoint)!.book(symbol),
    volume: ({ endpoint, symbol }) => ({ volume: feeds.get(endpoint)!.volume(symbol) }),
    'trading-status': ({ endpoint, symbol }) => ({ status: feeds.get(endpoint)!.status(symbol) }),
  });
}
