import type { LocalDate } from '../../../../values/calendar.js';
import type { CorporateAction } from '../../outside/events.js';
import { expire } from '../expiry.js';
import type { Listing } from '../listing.js';
import { removeOrder } from '../resting.js';
import type { Market } from '../state.js';
import { isOnTick } from '../ticks.js';

/** Trading Rules Art. 13 and Market Configuration 9: what is announced one day, and cancels orders on another. */
export class Overnight {
  private actions: (CorporateAction & { readonly listing: Listing })[] = [];
  private readonly dailyTrades = new Map<Listing, number>();

  constructor(private readonly market: Market) {}

  announce(listing: Listing, { action, exDate }: CorporateAction, today: LocalDate): void {
    if (exDate !== undefined && exDate <= today) this.cancelFor(listing, action);
    else this.actions.push({ listing, action, exDate });
  }

  /** The figure that sets the instrument's tick sizes, from the next trading day. */
  changeDailyTrades(listing: Listing, count: number): void {
    this.dailyTrades.set(listing, count);
  }

  forget(): void {
    this.actions = [];
    this.dailyTrades.clear();
  }

  /** Removes the orders that must not see this day. */
  beforeDay(today: LocalDate): void {
    const { market } = this;
    for (const listing of market.listings.values())
      expire(market, listing, ({ expireTime = Infinity }) => expireTime <= market.clock.now());
    for (const pending of this.actions.splice(0))
      this.announce(pending.listing, { ...pending, exDate: pending.exDate ?? today }, today);
    for (const [listing, dailyTrades] of this.dailyTrades) {
      listing.tickBand = { kind: listing.instrument.kind, dailyTrades };
      for (const order of listing.orders())
        if (order.price !== undefined && !isOnTick(listing.tickBand, order.price))
          removeOrder(market, order, 'cancelled', { text: 'The price is not valid under the new tick size' });
    }
    this.dailyTrades.clear();
  }

  private cancelFor(listing: Listing, action: CorporateAction['action']): void {
    const details = { reason: 'corporate-action', text: `Cancelled for a corporate action: ${action}` } as const;
    for (const order of listing.orders()) removeOrder(this.market, order, 'cancelled', details);
  }
}
