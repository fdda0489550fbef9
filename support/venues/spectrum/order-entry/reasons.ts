import type { Cause } from '../market/refusal.js';
import { CxlRejReason as Cxl, OrdRejReason as Ord, QuoteRejectReason as Quote } from './dictionary.js';

/** The code that each of the three kinds of rejection gives for a cause. */
export const REASONS: Readonly<Record<Cause, { order: number; amendment: number; quote: number }>> = {
  'unknown-instrument': { order: Ord.UnknownSymbol, amendment: Cxl.Other, quote: Quote.UnknownSymbol },
  'unknown-order': { order: Ord.UnknownOrder, amendment: Cxl.UnknownOrder, quote: Quote.Other },
  closed: { order: Ord.ExchangeClosed, amendment: Cxl.ExchangeOption, quote: Quote.ExchangeClosed },
  halted: { order: Ord.ExchangeOption, amendment: Cxl.ExchangeOption, quote: Quote.Other },
  'too-late': { order: Ord.TooLateToEnter, amendment: Cxl.TooLateToEnter, quote: Quote.TooLateToEnter },
  duplicate: { order: Ord.DuplicateOrder, amendment: Cxl.DuplicateClOrdID, quote: Quote.DuplicateQuote },
  quantity: { order: Ord.IncorrectQuantity, amendment: Cxl.Other, quote: Quote.Other },
  limit: { order: Ord.OrderExceedsLimit, amendment: Cxl.Other, quote: Quote.QuoteRequestExceedsLimit },
  price: { order: Ord.InvalidPriceIncrement, amendment: Cxl.InvalidPriceIncrement, quote: Quote.InvalidPrice },
  spread: { order: Ord.Other, amendment: Cxl.Other, quote: Quote.InvalidBidAskSpread },
  'not-authorised': { order: Ord.Other, amendment: Cxl.Other, quote: Quote.NotAuthorisedToQuoteSecurity },
  unsupported: { order: Ord.UnsupportedOrderCharacteristics, amendment: Cxl.Other, quote: Quote.Other },
  other: { order: Ord.Other, amendment: Cxl.Other, quote: Quote.Other },
};
