import {
  orderChanges,
  orderTicket,
  type OrderChanges,
  type OrderTicket,
} from '../../venues/common/driver/order-asks.js';

// Orders as scenarios write them: `IOC order "A" to buy 100 GMBBb at 22.48`.

export const ORDER_PHRASE = /(?:[\w-]+ )*order "\w+" to (?:buy|sell) .*[^:]/;
export const CHANGES_PHRASE = /(?:\d+ at [\d.]+|quantity \d+|price [\d.]+)/;

export interface OrderPhrase {
  readonly name: string;
  readonly ticket: OrderTicket;
}

/** What may follow the price, in any order. */
const FURTHER_TERMS: readonly (readonly [RegExp, (value: string) => Partial<OrderTicket>])[] = [
  [/ with minimum (\d+)/, (value) => ({ minQuantity: Number(value) })],
  [/ in room (\w+)/, (quoteRoom) => ({ quoteRoom })],
];

export function readOrderPhrase(text: string): OrderPhrase {
  const further = FURTHER_TERMS.filter(([pattern]) => pattern.test(text));
  const plain = further.reduce((rest, [pattern]) => rest.replace(pattern, ''), text);
  const parts = /^(?:(\w+) )?order "(\w+)" to (buy|sell) (\d+) (\S+) at (market|[\d.]+)$/.exec(plain);
  if (!parts) throw new Error(`Cannot read the order in: ${text}`);
  const [, timeInForce = 'day', name, side, quantity, symbol, price] = parts;
  const terms = price === 'market' ? { type: 'market' } : { type: 'limit', price };
  return {
    name: name!,
    ticket: orderTicket.parse({
      symbol,
      side,
      quantity: Number(quantity),
      timeInForce: timeInForce.toLowerCase(),
      ...terms,
      ...further.reduce((all, [pattern, read]) => ({ ...all, ...read(pattern.exec(text)![1]!) }), {}),
    }),
  };
}

/** `300 at 22.41`, `quantity 300` or `price 22.41`. */
export function readChangesPhrase(text: string): OrderChanges {
  const quantity = /^(?:quantity )?(\d+)/.exec(text)?.[1];
  const price = /(?:at|price) ([\d.]+)$/.exec(text)?.[1];
  return orderChanges.parse({ ...(quantity && { quantity: Number(quantity) }), ...(price && { price }) });
}
