import type { Price } from '../../../values/price.js';
import { ebbo } from '../outside/consolidated-book.js';
import type { ReferenceTrade } from '../outside/outside-market.js';
import type { Listing } from './listing.js';
import { SAFE, type Order } from './order.js';
import { place } from './placement.js';
import { leaveBook } from './resting.js';
import type { Market } from './state.js';
import { tickAt } from './ticks.js';

// Trading Rules Art. 5.

const SECONDARY_MARKETS = ['CHIX', 'BATE', 'CEUX', 'TRQX', 'TQEX'];
const SECONDARY_TICKS = 5n;

function trigger(market: Market, orders: readonly Order[]): void {
  for (const order of orders.toSorted((a, b) => a.stamp - b.stamp)) {
    if (!order.untriggered || order.end) continue;
    leaveBook(market, order);
    order.untriggered = false;
    if (order.type === 'stop-loss' && order.route === 'hybrid') order.peg = SAFE;
    place(market, order, { what: 'restated' });
  }
}

function reachedBy({ stops }: Listing, price: Price): Order[] {
  return [...stops.reachedBy('buy', price), ...stops.reachedBy('sell', price)];
}

export function triggerStops(market: Market, listing: Listing, price: Price): void {
  trigger(market, reachedBy(listing, price));
}

function triggerOnQuote(market: Market, listing: Listing): void {
  const { phase, quoteStops } = listing;
  if (phase !== 'continuous') return;
  const [bid, offer] = [ebbo(listing, 'buy'), ebbo(listing, 'sell')];
  trigger(market, [...quoteStops.reachedBy('buy', offer), ...quoteStops.reachedBy('sell', bid)]);
}

/** Market Configuration 13. */
function triggersApex(listing: Listing, { mic, price }: ReferenceTrade): boolean {
  if (!SECONDARY_MARKETS.includes(mic)) return true;
  const [bid, offer] = [ebbo(listing, 'buy'), ebbo(listing, 'sell')];
  const [low, high] = [bid ?? offer, offer ?? bid];
  if (low === undefined || high === undefined) return false;
  const margin = (top: Price): Price => SECONDARY_TICKS * tickAt(listing.tickBand, top);
  return price >= low - margin(low) && price <= high + margin(high);
}

function printed(market: Market, listing: Listing, price: Price, countsForApex: boolean): void {
  listing.consolidatedPrice = price;
  if (listing.stops.size === 0 || listing.phase !== 'continuous') return;
  const reached = reachedBy(listing, price).filter(({ route }) => countsForApex || route === 'hybrid');
  if (reached.length > 0) market.afterwards(() => trigger(market, reached));
}

function quoted(market: Market, listing: Listing): void {
  if (listing.quoteStops.size > 0) market.afterwards(() => triggerOnQuote(market, listing));
}

export function watchStops(market: Market): void {
  const moved = ({ order }: { order: Order }): void => quoted(market, order.listing);
  market.on({
    order: moved,
    shown: moved,
    withdrawn: moved,
    trade({ trade: { listing, price } }) {
      if (listing.phase === 'continuous') printed(market, listing, price, true);
      quoted(market, listing);
    },
    'reference-trade': (event) => printed(market, event.listing, event.price, triggersApex(event.listing, event)),
    'reference-book': ({ listing }) => quoted(market, listing),
    phase({ listing }) {
      const opening = listing.consolidatedPrice === undefined && listing.outside.opening;
      if (opening && listing.phase === 'continuous')
        market.afterwards(() => triggerStops(market, listing, opening.price));
      quoted(market, listing);
    },
  });
}
