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
  [/ showing (\d+)/, (value) => ({ peak: Number(value) })],
  [/ with stop ([\d.]+)/, (stopPrice) => ({ stopPrice })],
  [/ with offset (-?[\d.]+)/, (pegOffset) => ({ pegOffset })],
  // A time in UTC, or a step from the market's present time such as +5m.
  [/ until (\S+)/, (expireTime) => ({ expireTime })],
  [/ via (\w+)/, (mechanism) => ({ mechanism: orderTicket.shape.mechanism.parse(mechanism) })],
  [/ directed to (\w+)/, (provider) => ({ provider })],
  [/ in room (\w+)/, (quoteRoom) => ({ quoteRoom })],
];

function readPriceTerms(price: string, stop: boolean): object {
  if (price === 'best') return { type: 'at-best' };
  if (price.endsWith(' peg')) return { type: 'pegged', peg: price.split(' ')[1] };
  if (price === 'market') return { type: stop ? 'stop-loss' : 'market' };
  return { type: stop ? 'stop-limit' : 'limit', price };
}

export function readOrderPhrase(text: string): OrderPhrase {
  const further = FURTHER_TERMS.filter(([pattern]) => pattern.test(text));
  const plain = further.reduce((rest, [pattern]) => rest.replace(pattern, ''), text);
  const parts = /^(?:(\w+) )?order "(\w+)" to (buy|sell) (\d+) (\S+) at (market|best|the \w+ peg|[\d.]+)$/.exec(plain);
  if (!parts) throw new Error(`Cannot read the order in: ${text}`);
  const [, timeInForce = 'day', name, side, quantity, symbol, price] = parts;
  const terms = readPriceTerms(price!, text.includes(' with stop '));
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
