import type { ControlCommand } from '../common/control.js';
import { listingNamed } from './controls/listing-command.js';
import type { Market } from './market/state.js';
import type { OrderEntryGateway } from './order-entry/gateway.js';
import { vbboControls } from './partnerex/control.js';
import { RelationshipGateway } from './partnerex/gateway.js';
import { LiquidityProviders } from './partnerex/providers.js';
import { Relationships } from './partnerex/relationships.js';
import { VbboRouter } from './partnerex/router.js';
import { quoteControls } from './quotes/control.js';
import { QuoteGateway } from './quotes/gateway.js';
import { QuotingObligation } from './quotes/obligation.js';
import { Quotes } from './quotes/quotes.js';
import { ReferenceReview } from './reference/review.js';
import { Surveillance } from './reference/surveillance.js';
import type { EquiductSettings } from './settings.js';
import { marketSizes } from './vbbo/published.js';

export interface Liquidity {
  readonly quotes: Quotes;
  readonly controls: readonly ControlCommand[];
  tidy(): void;
}

/** What market makers bring to the market: their quotes, and trading at the VBBO. */
export function startLiquidity(market: Market, settings: EquiductSettings, gateway: OrderEntryGateway): Liquidity {
  const logins = new Map(settings.logins.map((login) => [login.id, login]));
  const members = [...logins.keys()];
  const review = new ReferenceReview(market);
  const quotes = new Quotes(market, logins);
  const surveillance = new Surveillance(market, quotes, members);
  const relationships = new Relationships(market);
  const providers = new LiquidityProviders(market, relationships, new QuotingObligation(market, quotes));
  const router = new VbboRouter(market, providers, settings, logins);
  new QuoteGateway(market, quotes, gateway);
  new RelationshipGateway(market, relationships, gateway);

  for (const { customer, provider, symbol, ...terms } of settings.relationships)
    relationships.create({ customer, provider, listing: listingNamed(market, symbol) }, terms);
  for (const { symbol, ...offer } of settings.pool) providers.offerToPool(listingNamed(market, symbol), offer);

  market.router = router;
  market.providers = {
    quoteId: (provider, listing) => quotes.of(provider, listing)?.id,
    declaredFor: (customer, listing) => relationships.activeFor(customer, listing).map(({ provider }) => provider),
  };
  market.vbbo.sizeOf = (listing, size, side) => {
    if (size === 'PEX') return providers.mostDeclared(listing, side);
    return size === 'SVB' ? providers.bestInPool(listing, side)[0]?.quantity : marketSizes(listing, size, side);
  };
  return {
    quotes,
    controls: [
      ...review.controls,
      ...quoteControls(market, quotes, settings.logins),
      ...vbboControls({ market, providers, quotes, resting: router.resting, members }),
      ...surveillance.controls,
    ],
    tidy() {
      quotes.tidy();
      providers.tidy();
    },
  };
}
