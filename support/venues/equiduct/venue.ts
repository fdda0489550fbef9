import { z } from 'zod';
import { controlCommand } from '../common/control.js';
import type { ReferenceVenue, VenueEnvironment } from '../common/profile.js';
import { marketControls } from './control.js';
import { Feeds } from './feeds/feeds.js';
import { removeOrder } from './market/resting.js';
import type { Directory } from './market/directory.js';
import { Market } from './market/state.js';
import { setPhase, startDay } from './market/trading-day.js';
import { ORDER_ENTRY } from './order-entry/endpoint.js';
import { OrderEntryGateway } from './order-entry/gateway.js';
import { outsideControls, restoreOutside } from './outside/control.js';
import { ExchangeRates } from './reference/exchange-rates.js';
import type { EquiductSettings } from './settings.js';

/** The market, with its gateways and feeds around it. */
export function startVenue(
  settings: EquiductSettings,
  directory: Directory,
  environment: VenueEnvironment,
): ReferenceVenue {
  const market = new Market(
    directory,
    environment.marketClock,
    new ExchangeRates(settings.rates),
    environment.random.fork('market'),
  );
  const orderEntry = new OrderEntryGateway(market, settings.logins, environment.sessionClock);
  const feeds = new Feeds(market, settings.logins, environment.sessionClock);
  market.act(() => startDay(market));
  return {
    fix: new Map([[ORDER_ENTRY, orderEntry.acceptor]]),
    feeds: feeds.servers,
    controls: [
      ...marketControls(market),
      ...outsideControls(market),
      orderEntry.planted.command,
      controlCommand('restart-feeds', 'Lose every ITCHMD session and start new ones', z.object({}), () =>
        feeds.restart(),
      ),
    ].map((command) => ({ ...command, run: (parameters) => market.act(() => command.run(parameters)) })),
    tidy: () =>
      market.act(() => {
        orderEntry.planted.clear();
        restoreOutside(market);
        for (const order of market.orders.live())
          removeOrder(market, order, 'cancelled', { text: 'Cancelled by market control' });
        for (const listing of market.listings.values()) setPhase(market, listing, 'continuous');
      }),
  };
}
