import { z } from 'zod';
import { formatPrice } from '../../../values/price.js';
import type { Side } from '../../../values/quantity.js';
import type { ControlCommand } from '../../common/control.js';
import { levelsOf, type Shown } from '../../common/market-view.js';
import type { Listing } from '../market/listing.js';
import type { Order } from '../market/order.js';
import type { Market } from '../market/state.js';
import { VBBO_SIZES } from '../vbbo/events.js';
import { listingCommand } from './listing-command.js';

const books = z.enum(['hybrid', 'consolidated', 'ALP', ...VBBO_SIZES]);

function visible(orders: readonly Order[]): Omit<Shown, 'side'>[] {
  return orders.map(({ price = 0n, displayed }) => ({ price, quantity: displayed }));
}

function sideOf(market: Market, listing: Listing, of: z.output<typeof books>, side: Side): Omit<Shown, 'side'>[] {
  if (of === 'hybrid') return visible(listing.book.orders(side));
  if (of === 'ALP') return visible(listing.alpBook.orders(side));
  if (of === 'consolidated')
    return [
      ...visible(listing.book.orders(side).filter(({ price }) => price !== undefined)),
      ...listing.outside.depth[side],
    ];
  return [market.vbbo.current(listing, of, side) ?? []].flat();
}

export function bookControl(market: Market): ControlCommand {
  return listingCommand(market)(
    'book',
    "Show an instrument's hybrid book, another of its books or one size of its VBBO, with its volume and last trade",
    { of: books.default('hybrid') },
    (listing, { of }) => {
      const { volume, latest } = market.tape.of(listing);
      const shown = (['buy', 'sell'] as const).flatMap((side) =>
        sideOf(market, listing, of, side).map((level) => ({ ...level, side })),
      );
      return {
        ...levelsOf(shown),
        volume,
        lastTrade: latest && { quantity: latest.quantity, price: formatPrice(latest.price) },
      };
    },
  );
}
