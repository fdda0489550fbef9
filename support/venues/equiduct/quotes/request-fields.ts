import type { FixMessage } from '../../../protocols/fix/message.js';
import { NO_SYMBOL } from '../market/directory.js';
import { Tag } from '../order-entry/dictionary.js';
import { QuoteCondition } from './messages.js';
import type { QuoteChange } from './quote.js';

// How the gateway reads a request on quotes. The checks read it the same way.

export const ALL_INSTRUMENTS = '*';
export const MAX_QUOTE_ID = 20;

export function actionOf(request: FixMessage): QuoteChange['action'] {
  const condition = request.get(Tag.QuoteCondition);
  return condition === undefined ? 'amend' : condition === QuoteCondition.Open ? 'open' : 'close';
}

export function hasValues(request: FixMessage): boolean {
  return [Tag.BidPx, Tag.OfferPx, Tag.BidSize, Tag.OfferSize].some((tag) => request.has(tag));
}

/** A status request that gives a QuoteID need not name the instrument. */
export function namesQuoteAlone(request: FixMessage): boolean {
  return request.has(Tag.QuoteID) && request.get(Tag.Symbol) === NO_SYMBOL && !request.has(Tag.SecurityID);
}

/** An unreadable number becomes one that the market refuses. */
export function changeOf(request: FixMessage): QuoteChange {
  const price = (tag: number): bigint | undefined => (request.has(tag) ? (request.price(tag) ?? 0n) : undefined);
  const whole = (tag: number): number | undefined => (request.has(tag) ? (request.int(tag) ?? -1) : undefined);
  return {
    action: actionOf(request),
    msgId: request.get(Tag.QuoteMsgID),
    prices: { buy: price(Tag.BidPx), sell: price(Tag.OfferPx) },
    sizes: { buy: whole(Tag.BidSize), sell: whole(Tag.OfferSize) },
    tickMultiplier: whole(Tag.TickMultiplier),
  };
}
