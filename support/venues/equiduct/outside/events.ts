import type { LocalDate } from '../../../values/calendar.js';
import type { Listing } from '../market/listing.js';
import type { HomePrice, HomeState, ReferenceTrade } from './outside-market.js';

/** Market Configuration 9, and rights issues. Each cancels the instrument's orders. */
export const CORPORATE_ACTIONS = [
  'dividend',
  'spin-off',
  'capital-repayment',
  'split',
  'reverse-split',
  'bankruptcy',
  'delisting',
  'isin-change',
  'listing-change',
  'rights-issue',
] as const;

export interface CorporateAction {
  readonly action: (typeof CORPORATE_ACTIONS)[number];
  /** Undefined for the next trading day. */
  readonly exDate: LocalDate | undefined;
}

/** News from outside. `listing.outside` already holds it when it is told. */
export type OutsideEvent = { readonly listing: Listing } & (
  | { readonly type: 'reference-book' }
  | ({ readonly type: 'reference-trade' } & ReferenceTrade)
  | { readonly type: 'home-state'; readonly state: HomeState }
  | ({ readonly type: 'home-price'; readonly auction: 'opening' | 'closing' } & HomePrice)
  | ({ readonly type: 'corporate-action' } & CorporateAction)
);
