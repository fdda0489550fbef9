import { z } from 'zod';
import { controlCommand, type ControlCommand } from '../common/control.js';
import type { FixEndpoint, ReferenceVenue, VenueEnvironment } from '../common/profile.js';
import { instrumentControls } from './control/instruments.js';
import { reopen, sessionControls } from './control/session.js';
import { BY_CONTROL, knownMember, tradingControls } from './control/trading.js';
import { viewControls } from './control/views.js';
import { marketDisplay } from './display.js';
import { MARKET_DATA, ORDER_ENTRY } from './fix/endpoints.js';
import { marketDataGateway } from './market-data/gateway.js';
import { background } from './market/background.js';
import { restrict, setStage } from './market/life-cycle.js';
import { cancelOrders } from './market/orders.js';
import { cancelQuotes, indicate } from './market/quotes.js';
import { CAUSES } from './market/refusal.js';
import { Market } from './market/state.js';
import { startWeek } from './market/trading-week.js';
import { OrderEntryGateway } from './order-entry/gateway.js';
import type { SpectrumSettings } from './settings.js';

function tidyMarket(market: Market, { instruments }: SpectrumSettings): void {
  cancelOrders(market, market.orders.live(), BY_CONTROL);
  cancelQuotes(market, BY_CONTROL);
  reopen(market);
  for (const listing of market.listings.values()) {
    if (listing.ending) continue;
    for (const side of ['buy', 'sell'] as const) indicate(market, listing, side, undefined, 0);
    restrict(market, listing, 'open');
    setStage(market, listing, instruments.includes(listing.instrument) ? 'listed' : 'delisted');
  }
  market.settle();
}

/** The market, with its two gateways around it. */
export function startVenue(
  settings: SpectrumSettings,
  fix: FixEndpoint,
  environment: VenueEnvironment,
): ReferenceVenue {
  const market = new Market(settings.instruments, environment.marketClock);
  startWeek(market);
  const { gateway, planted, refusals } = new OrderEntryGateway(market, fix, settings.logins, environment.sessionClock);
  const gateways = { [ORDER_ENTRY]: gateway, [MARKET_DATA]: marketDataGateway(market, settings, environment) };
  const settling = (command: ControlCommand): ControlCommand => ({
    ...command,
    run(parameters) {
      const result = command.run(parameters);
      market.settle();
      return result;
    },
  });
  return {
    fix: new Map(Object.entries(gateways).map(([name, { acceptor }]) => [name, acceptor])),
    feeds: new Map(),
    display: marketDisplay(market),
    background: background(
      market,
      Object.values(gateways).map(({ acceptor }) => acceptor),
    ),
    controls: [
      ...sessionControls(market),
      ...viewControls(market),
      ...instrumentControls(market),
      ...tradingControls(market, settings.logins),
      planted.command,
      controlCommand(
        'refuse-next',
        "Refuse a member's next order request or quote for a given cause; with a symbol, only in that instrument",
        z.object({ member: knownMember(settings.logins), cause: z.enum(CAUSES), symbol: z.string().optional() }),
        ({ member, cause, symbol }) =>
          void refusals.set(member, { cause, symbol, text: 'Refused on purpose by market control' }),
      ),
      controlCommand(
        'throttle',
        "Treat a member's next request as over the rate limit",
        z.object({
          member: knownMember(settings.logins),
          endpoint: z.enum([ORDER_ENTRY, MARKET_DATA]).default(ORDER_ENTRY),
        }),
        ({ member, endpoint }) => void gateways[endpoint].throttled.add(member),
      ),
    ].map(settling),
    tidy() {
      planted.clear();
      refusals.clear();
      for (const { throttled } of Object.values(gateways)) throttled.clear();
      tidyMarket(market, settings);
    },
  };
}
