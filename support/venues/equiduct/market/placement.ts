import { acknowledge, conclude, execute, type Entry } from './continuous-trading.js';
import { isImmediate, type Order } from './order.js';
import { workingPrice } from './peg-price.js';
import { enterBook } from './resting.js';
import type { Market } from './state.js';
import { matchAtLast } from './trading-at-last.js';

/** Whether an order stays outside the book for now. */
function waits({ untriggered, timeInForce, listing: { phase } }: Order): boolean {
  if (timeInForce === 'ato') return phase !== 'opening-call';
  if (timeInForce === 'atc') return phase !== 'closing-call' && phase !== 'trading-at-last';
  return untriggered;
}

function hold(market: Market, order: Order, entry: Entry): void {
  order.stamp = market.ids.stamp();
  order.listing.held.add(order);
  if (order.untriggered) order.listing.stopsOf(order).add(order);
  acknowledge(market, order, entry);
}

function collect(market: Market, order: Order, entry: Entry): void {
  if (isImmediate(order.timeInForce)) return conclude(market, order, [], entry);
  acknowledge(market, order, entry);
  // FIX Specification 4.3.3: it is told that it is active, even though its call has begun.
  if (entry.what === 'accepted' && (order.timeInForce === 'ato' || order.timeInForce === 'atc'))
    market.report('restated', order);
  enterBook(market, order);
}

/** Takes an order, or one side of a quote, that is in no book to where it belongs in the present phase. */
export function place(market: Market, order: Order, entry: Entry): void {
  const { listing, peg } = order;
  if (waits(order)) return hold(market, order, entry);
  if (peg) {
    order.price = workingPrice(order, peg);
    listing.pegs.add(order);
  }
  if (listing.phase === 'continuous') {
    if (order.route === 'hybrid') execute(market, order, entry);
    else market.router!.execute(order, entry);
  } else if (listing.phase === 'trading-at-last' && order.route !== 'alp') {
    conclude(market, order, matchAtLast(market, order), entry);
  } else collect(market, order, entry);
}
