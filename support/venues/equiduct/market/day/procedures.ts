import type { TimeInForce } from '../../../common/driver/order-asks.js';
import type { HomePrice } from '../../outside/outside-market.js';
import { expire } from '../expiry.js';
import type { Listing } from '../listing.js';
import { repricePegs } from '../pegs.js';
import { place } from '../placement.js';
import { leaveBook } from '../resting.js';
import type { Market } from '../state.js';
import { triggerStops } from '../stops.js';
import { setPhase } from '../trading-day.js';
import { callAuction, indicativePrice, trade } from './auctions.js';
import { cross } from './cross.js';
import { cancelUnmatched } from './netting.js';
import { uncrossAt } from './pairing.js';

// The opening and the closing: Trading Rules Art. 18 to 20, 36 and 36a.

function expireAll(market: Market, listing: Listing, ...timesInForce: TimeInForce[]): void {
  expire(market, listing, ({ timeInForce }) => timesInForce.includes(timeInForce));
}

function activate(market: Market, listing: Listing, timeInForce: 'ato' | 'atc'): void {
  repricePegs(market, listing);
  for (const order of [...listing.held].filter((each) => each.timeInForce === timeInForce)) {
    leaveBook(market, order);
    place(market, order, { what: 'restated' });
  }
}

export function callOpening(market: Market, listing: Listing): void {
  setPhase(market, listing, 'opening-call');
  expireAll(market, listing, 'gfs');
  activate(market, listing, 'ato');
}

export function freeze(market: Market, listing: Listing, phase: 'opening-freeze' | 'closing-freeze'): void {
  cancelUnmatched(market, listing);
  setPhase(market, listing, phase);
}

/** Without the home market's price, only an auction can open the instrument. */
export function open(market: Market, listing: Listing, home: HomePrice | undefined): void {
  if (!home) return callAuction(market, listing, 'opening-auction');
  cross(market, listing, 'opening-cross', home);
  skipOpening(market, listing);
}

export function skipOpening(market: Market, listing: Listing): void {
  expireAll(market, listing, 'ato');
  trade(market, listing, 'opening-auction');
}

export function callClosing(market: Market, listing: Listing): void {
  listing.closingPrice = undefined;
  setPhase(market, listing, 'closing-call');
  expire(
    market,
    listing,
    ({ timeInForce, position }) => timeInForce === 'gfs' || (timeInForce === 'ato' && !!position),
  );
  activate(market, listing, 'atc');
}

export function close(market: Market, listing: Listing, home: HomePrice | undefined): void {
  const outcome = home ? void cross(market, listing, 'closing-cross', home) : indicativePrice(listing);
  if (outcome) uncrossAt(market, listing, 'closing-cross', outcome.price);
  const { closingPrice } = listing;
  if (closingPrice === undefined) return endTrading(market, listing);
  setPhase(market, listing, 'trading-at-last');
  uncrossAt(market, listing, 'at-last', closingPrice);
  triggerStops(market, listing, closingPrice);
}

export function expireDayOrders(market: Market, listing: Listing): void {
  expireAll(market, listing, 'day', 'gfs', 'atc');
}

export function endTrading(market: Market, listing: Listing): void {
  setPhase(market, listing, 'post-close');
  expireDayOrders(market, listing);
}
