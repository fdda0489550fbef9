import { InputError } from '../../../input/input-error.js';
import { SECOND, type Micros } from '../../../values/time.js';
import type { TradingState } from './codes.js';
import { publishImbalance, runCross } from './cross.js';
import type { Listing, Position } from './listing.js';
import { isMarketable } from './orders.js';
import type { Market } from './state.js';

export const IMBALANCE_EVERY: Micros = 5 * SECOND;

/** The quote-only period that each listing's imbalances are being published for. */
const periods = new WeakMap<Listing, object>();

function isQuoting(market: Market, listing: Listing): boolean {
  return market.takesOrders(listing) && !market.isTrading(listing);
}

function startImbalances(market: Market, listing: Listing): void {
  const period = {};
  periods.set(listing, period);
  const next = (): void =>
    void market.clock.at(market.clock.now() + IMBALANCE_EVERY, () => {
      if (periods.get(listing) !== period || !isQuoting(market, listing)) return;
      publishImbalance(market, listing, 'H');
      next();
    });
  next();
}

function isCrossed(listing: Listing): boolean {
  const bid = listing.book.best('buy')?.price;
  return bid !== undefined && isMarketable(listing, 'buy', bid);
}

/** A stock that has been quoting opens with a cross. */
export function setState(market: Market, listing: Listing, state: TradingState, reason: string): void {
  market.requireSystemHours();
  if (state === 'T' && !market.emergency && (listing.state === 'Q' || isCrossed(listing)))
    runCross(market, listing, 'H');
  [listing.state, listing.reason] = [state, reason];
  market.emit({ type: 'state', listing });
  if (state === 'Q') startImbalances(market, listing);
}

export function setEmergency(market: Market, stage: 'halt' | 'quote-only' | 'resume'): void {
  market.requireSystemHours();
  if (stage !== 'halt' && !market.emergency) throw new InputError('There is no emergency market condition');
  market.emergency = stage === 'resume' ? undefined : stage;
  market.emit({ type: 'system', code: stage === 'halt' ? 'A' : stage === 'resume' ? 'B' : 'R' });
  for (const listing of market.listings.values()) {
    if (stage === 'quote-only') startImbalances(market, listing);
    else if (market.isTrading(listing)) runCross(market, listing, 'H');
  }
}

/** Only a change is published. */
export function setPosition(market: Market, listing: Listing, mpid: string, position: Position): void {
  const { primary, mode, state } = listing.positions.get(mpid) ?? {};
  if (primary === position.primary && mode === position.mode && state === position.state) return;
  listing.positions.set(mpid, position);
  market.emit({ type: 'position', listing, mpid, position });
}
