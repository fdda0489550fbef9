import type { ControlCommand } from '../common/control.js';
import type { Market } from './market/state.js';
import type { OrderEntryGateway } from './order-entry/gateway.js';
import { quoteControls } from './quotes/control.js';
import { QuoteGateway } from './quotes/gateway.js';
import { Quotes } from './quotes/quotes.js';
import { ReferenceReview } from './reference/review.js';
import type { EquiductSettings } from './settings.js';

export interface Liquidity {
  readonly controls: readonly ControlCommand[];
  tidy(): void;
}

/** What market makers bring to the market: their quotes, and trading at the VBBO. */
export function startLiquidity(market: Market, settings: EquiductSettings, gateway: OrderEntryGateway): Liquidity {
  const review = new ReferenceReview(market);
  const quotes = new Quotes(market, new Map(settings.logins.map((login) => [login.id, login])));
  new QuoteGateway(market, quotes, gateway);
  market.providers = { quoteId: (provider, listing) => quotes.of(provider, listing)?.id, declaredFor: () => [] };
  return {
    controls: [...review.controls, ...quoteControls(market, quotes, settings.logins)],
    tidy: () => quotes.tidy(),
  };
}
