import { formatPrice } from '../../../values/price.js';
import { opposite } from '../../../values/quantity.js';
import { isImmediate, type NewOrder } from '../market/order.js';
import { fromEuros } from '../reference/figures.js';
import type { FairUsage } from './fair-usage.js';
import { isCrossed } from './pricing.js';
import type { LiquidityProviders } from './providers.js';
import { takesSide } from './relationship.js';
import type { PartnerTerms } from './settings.js';

/** Market Configuration 14, in euros. */
const ALP_MINIMUM_VALUE = 10;

function alpFault({ type, price, quantity, timeInForce, listing }: NewOrder): string | undefined {
  if (type !== 'limit' || !['day', 'gtc', 'gtd'].includes(timeInForce))
    return 'An ALP order is a Day, GTC or GTD limit order';
  const least = fromEuros(listing.figures, ALP_MINIMUM_VALUE);
  if (price! * BigInt(quantity) >= least) return undefined;
  return `An ALP order must be worth at least ${listing.instrument.currency} ${formatPrice(least)}`;
}

/** FIX Specification 3.2.3. */
function relationshipFault(providers: LiquidityProviders, request: NewOrder): string | undefined {
  const { owner, listing, side, conditions } = request;
  const directed = conditions?.provider;
  const found = providers.relationships
    .activeFor(owner, listing)
    .some((each) => takesSide(each, opposite(side)) && each.provider === (directed ?? each.provider));
  if (found) return undefined;
  return `There is no active relationship${directed ? ` with ${directed}` : ''} to ${side} ${listing.instrument.symbol}`;
}

/** Trading Rules Art. 31. */
function haltFault(providers: LiquidityProviders, { listing, quantity }: NewOrder): string | undefined {
  const { phase, instrument } = listing;
  const interrupted = phase === 'halted' || phase === 'home-halt';
  if (interrupted || (phase === 'continuous' && !providers.isOpen(listing)))
    return `The VBBO of ${instrument.symbol} is halted`;
  return phase === 'continuous' && isCrossed(listing, quantity)
    ? `The VBBO of ${instrument.symbol} is crossed`
    : undefined;
}

/** Why an order for PartnerEx, Zenith or ALP is refused, if it is. */
export function admissionFault(
  request: NewOrder,
  providers: LiquidityProviders,
  fairUsage: FairUsage,
  { whileVbboHalted }: PartnerTerms,
): string | undefined {
  const { owner, listing, route } = request;
  const immediate = isImmediate(request.timeInForce);
  if (providers.isExcluded(owner, listing)) return `${owner} is excluded from trading at the VBBO`;
  if (route === 'alp') return alpFault(request);
  if (route === 'zenith' && !immediate) return 'A Zenith order is IOC or FOK';
  if (route === 'zenith' && request.conditions?.provider) return 'A Zenith order cannot be directed';
  if (immediate && listing.phase !== 'continuous') return `Nothing trades at the VBBO while ${listing.state}`;
  const halt = whileVbboHalted === 'reject' ? haltFault(providers, request) : undefined;
  if (halt || route === 'zenith') return halt;
  return (immediate ? relationshipFault(providers, request) : undefined) ?? fairUsage.admit(request);
}
