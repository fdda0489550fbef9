import { formatPrice, type Price } from '../../../values/price.js';
import type { InstrumentList } from './instrument.js';
import type { Indication, OrderRequest, Trade } from './model.js';

export interface Refusal {
  readonly term: 'symbol' | 'currency' | 'quantity' | 'room';
  readonly text: string;
}

export type Terms = Partial<Pick<OrderRequest, 'login' | 'symbol' | 'currency' | 'quantity' | 'room'>>;

/** How an order departs from the instrument list and its session's rooms. Any of these rejects it before a New. */
export function refusalsOf({ login, symbol, currency, quantity, room }: Terms, instruments: InstrumentList): Refusal[] {
  const instrument = instruments.get(symbol ?? '');
  if (!instrument) return [{ term: 'symbol', text: `${symbol} is not on the Financial Instrument List` }];
  const refusals: Refusal[] = [];
  if (currency !== undefined && currency !== instrument.currency)
    refusals.push({ term: 'currency', text: `The currency of ${symbol} is ${instrument.currency}` });
  if (quantity !== undefined && quantity < instrument.minimumQuantity)
    refusals.push({ term: 'quantity', text: `The minimum quantity of ${symbol} is ${instrument.minimumQuantity}` });
  if (room !== undefined && login && !login.rooms.includes(room))
    refusals.push({ term: 'room', text: `The quote rooms of ${login.id} are ${login.rooms.join(', ')}` });
  return refusals;
}

export function valueOf({ quantity, price }: Pick<Trade, 'quantity' | 'price'>): Price {
  return BigInt(quantity) * price;
}

/** The price and risk checks of the user's profile, which come after the New. */
export function limitBreach(order: OrderRequest, met: Indication | undefined, tradedToday: Price): string | undefined {
  const { priceBandPercent, orderValue, dailyValue } = order.login.limits;
  if (met && priceBandPercent !== undefined) {
    const distance = order.price > met.price ? order.price - met.price : met.price - order.price;
    if (100n * distance > BigInt(priceBandPercent) * met.price)
      return `The price is more than ${priceBandPercent}% from the indication`;
  }
  if (orderValue !== undefined && valueOf(order) > orderValue)
    return `The order's value exceeds the limit of ${formatPrice(orderValue)}`;
  if (dailyValue !== undefined && tradedToday + valueOf(order) > dailyValue)
    return `The day's value would exceed the limit of ${formatPrice(dailyValue)}`;
  return undefined;
}
