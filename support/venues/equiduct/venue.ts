import { z } from 'zod';
import { controlCommand } from '../common/control.js';
import { dropConnections } from '../common/disorder.js';
import type { ReferenceVenue, VenueEnvironment } from '../common/profile.js';
import { background } from './background/background.js';
import { accessControls } from './controls/access.js';
import { dayControls } from './controls/day.js';
import { cancelByControl, orderControls } from './controls/orders.js';
import { marketDisplay } from './display.js';
import { Feeds } from './feeds/feeds.js';
import { Schedule } from './market/day/schedule.js';
import { Timetable } from './market/day/timetable.js';
import type { Directory } from './market/directory.js';
import { watchPegs } from './market/pegs.js';
import { startLiquidity } from './liquidity.js';
import { Market } from './market/state.js';
import { watchStops } from './market/stops.js';
import { setPhase } from './market/trading-day.js';
import { MARKET_DATA } from './market-data/endpoint.js';
import { MarketDataGateway } from './market-data/gateway.js';
import { ORDER_ENTRY } from './order-entry/endpoint.js';
import { OrderEntryGateway } from './order-entry/gateway.js';
import { outsideControls, restoreOutside } from './outside/control.js';
import { ExchangeRates } from './reference/exchange-rates.js';
import { TradeReporting } from './reporting/service.js';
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
  const members = settings.logins.map(({ id }) => id);
  for (const { id, limits } of settings.logins) market.limits.set(id, limits);
  watchPegs(market);
  watchStops(market);
  const orderEntry = new OrderEntryGateway(market, settings.logins, environment.sessionClock);
  const liquidity = startLiquidity(market, settings, orderEntry);
  const timetable = new Timetable(settings.holidays);
  const reporting = new TradeReporting(market, orderEntry, timetable.calendar);
  const marketData = new MarketDataGateway(market, settings.logins, orderEntry.planted, environment.sessionClock);
  const feeds = new Feeds(market, settings.logins, environment.sessionClock);
  // It listens last, so that everything else has heard an event before a new phase follows from it.
  const schedule = new Schedule(market, timetable);
  market.act(() => schedule.startDay());
  const outages = [
    () => dropConnections(orderEntry.acceptor),
    () => dropConnections(marketData),
    () => feeds.servers.forEach((server) => server.disconnectAll()),
  ];
  return {
    fix: new Map([
      [ORDER_ENTRY, orderEntry.acceptor],
      [MARKET_DATA, marketData],
    ]),
    feeds: feeds.servers,
    display: marketDisplay(market),
    background: background({ market, schedule, outages }, liquidity.quotes),
    controls: [
      ...dayControls(market, schedule),
      ...orderControls(market, members),
      ...accessControls(orderEntry, members),
      ...outsideControls(market),
      ...liquidity.controls,
      orderEntry.planted.command,
      reporting.control,
      ...marketData.controls,
      controlCommand('restart-feeds', 'Lose every ITCHMD session and start new ones', z.object({}), () =>
        feeds.restart(),
      ),
    ].map((command) => ({ ...command, run: (parameters) => market.act(() => command.run(parameters)) })),
    tidy: () =>
      market.act(() => {
        orderEntry.tidy();
        liquidity.tidy();
        reporting.tidy();
        marketData.tidy();
        cancelByControl(market, market.orders.live());
        schedule.overnight.forget();
        for (const listing of market.listings.values()) {
          listing.newDay();
          listing.providerStandings.clear();
          setPhase(market, listing, 'continuous');
        }
        restoreOutside(market);
      }),
  };
}
