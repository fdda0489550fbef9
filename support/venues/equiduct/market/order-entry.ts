import { formatPrice, price } from '../../../values/price.js';
import type { Listing } from './listing.js';
import { Order, type NewOrder, type Terms } from './order.js';
import { place } from './placement.js';
import type { Market } from './state.js';
import { isOnTick, tickAt } from './ticks.js';

// The most that the feed's long forms can carry.
const MAX_QUANTITY = 9_999_999_999;
const PRICE_LIMIT = price('1000000000000');

/** Why an order cannot have these terms, if it cannot. */
export function termsFault(
  { instrument, phase }: Listing,
  { type, price, quantity, timeInForce }: Terms,
): string | undefined {
  if (phase === 'suspended') return `${instrument.symbol} is suspended`;
  if (!(quantity > 0 && quantity <= MAX_QUANTITY)) return `OrderQty must be a whole number from 1 to ${MAX_QUANTITY}`;
  if (quantity % instrument.lotSize !== 0) return `OrderQty must be a multiple of the lot size, ${instrument.lotSize}`;
  if (!['day', 'gtc', 'ioc', 'fok'].includes(timeInForce)) return 'This TimeInForce is not supported';
  if (type === 'market') return undefined;
  if (price === undefined || price <= 0n || price >= PRICE_LIMIT)
    return 'Price must be above 0 and have at most 12 digits before the point';
  if (isOnTick(instrument, price)) return undefined;
  return `Price ${formatPrice(price)} is not a multiple of the tick size, ${formatPrice(tickAt(instrument, price))}`;
}

function routeFault({ router }: Market, request: NewOrder): string | undefined {
  if ((request.route ?? 'hybrid') === 'hybrid') return undefined;
  return router ? router.refusal(request) : 'Nothing trades at the VBBO here';
}

/** Enters an order, or returns why it is refused. */
export function enterOrder(market: Market, request: NewOrder): string | undefined {
  const fault = termsFault(request.listing, request) ?? routeFault(market, request);
  if (fault) return fault;
  const order = new Order(request, market.ids.orderId(), market.ids.feedId('H'));
  market.orders.file(order);
  place(market, order, { what: 'accepted' });
  return undefined;
}
