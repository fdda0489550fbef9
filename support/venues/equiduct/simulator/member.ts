import type { Application } from '../../../protocols/fix/session/settings.js';
import { FixClient } from '../../common/fix/client.js';
import type { OrderDialect } from '../../common/fix/order-dialect.js';
import type { QuoteDialect } from '../../common/fix/quote-dialect.js';
import type { ReportDialect } from '../../common/fix/report-dialect.js';
import { TradeReporter } from '../../common/fix/trade-reporter.js';
import { Trader } from '../../common/fix/trader.js';
import {
  assembleSimulator,
  type Client,
  type MemberSimulator,
  type SimulatorEnvironment,
} from '../../common/simulator.js';
import { FEED_ENDPOINTS } from '../feeds/names.js';
import { MARKET_DATA, MARKET_DATA_FIX } from '../market-data/endpoint.js';
import { ORDER_ENTRY, ORDER_ENTRY_FIX } from '../order-entry/endpoint.js';
import { DataSubscriber } from './data-subscriber.js';
import { FeedHandler } from './feed-handler.js';
import { MarketMaker } from './market-maker.js';
import { viewHandlers, type MarketView } from './market-view.js';
import { Partner } from './partner.js';

export function simulatedMember(
  environment: SimulatorEnvironment,
  dialect: OrderDialect,
  quotes: QuoteDialect,
  reports: ReportDialect,
): MemberSimulator {
  const trader: Trader = new Trader(dialect, () => orderEntry.session);
  const marketMaker: MarketMaker = new MarketMaker(quotes, () => orderEntry.session);
  const reporter: TradeReporter = new TradeReporter(reports, () => orderEntry.session);
  const partner: Partner = new Partner(() => orderEntry.session);
  const desks: Application[] = [trader, marketMaker, partner, reporter];
  const orderEntry = new FixClient(ORDER_ENTRY_FIX, environment, {
    message: (message) => desks.forEach((desk) => desk.message(message)),
    rejected: (reject) => desks.forEach((desk) => desk.rejected?.(reject)),
  });
  const subscriber: DataSubscriber = new DataSubscriber(() => marketData.session);
  const marketData = new FixClient(MARKET_DATA_FIX, environment, subscriber);
  const feeds = new Map(FEED_ENDPOINTS.map((endpoint) => [endpoint, new FeedHandler(environment)]));
  return assembleSimulator(
    environment,
    new Map<string, Client>([[ORDER_ENTRY, orderEntry], [MARKET_DATA, marketData], ...feeds]),
    {
      ...trader.handlers,
      ...marketMaker.handlers,
      ...partner.handlers,
      ...reporter.handlers,
      ...subscriber.handlers,
      ...viewHandlers(new Map<string, MarketView>([[MARKET_DATA, subscriber], ...feeds])),
      'feed-time': ({ endpoint }) => ({ time: feeds.get(endpoint)!.time }),
    },
  );
}
