import type { Entry } from './continuous-trading.js';
import type { Listing } from './listing.js';
import type { NewOrder, Order } from './order.js';

/** Trading at the VBBO, as the order book sees it. It is asked only about orders whose route is not `hybrid`. */
export interface Router {
  /** Why a new order is refused, after the checks that every order gets. */
  refusal(request: NewOrder): string | undefined;
  /**
   * Takes a new, amended or triggered order in continuous trading, and trades, rests or ends it. In any other phase
   * the order joins the book like the rest.
   */
  execute(order: Order, entry: Entry): void;
}

/** The market makers, as the opening and closing crosses see them. */
export interface Providers {
  quoteId(provider: string, listing: Listing): string | undefined;
  /** Those with an active VBBO declaration for this order flow provider, in its priority. */
  declaredFor(customer: string, listing: Listing): readonly string[];
}

export const NO_PROVIDERS: Providers = { quoteId: () => undefined, declaredFor: () => [] };
