import type { Price } from '../../../values/price.js';
import type { Quantity, Side } from '../../../values/quantity.js';
import type { Listing } from '../market/listing.js';
import { fitsFeed } from './messages.js';
import type { Publisher } from './publisher.js';

export interface Priced {
  readonly price: Price;
  readonly quantity: Quantity;
}

/** Twelve letters and digits, none of which another feed's prefix can give. */
export function serialId(prefix: string, serial: number): string {
  return (
    prefix +
    serial
      .toString(36)
      .toUpperCase()
      .padStart(12 - prefix.length, '0')
  );
}

/** Shows a price that is no order of Equiduct's as an order would be shown. One that no message can hold is left out. */
export function restate(
  publisher: Publisher,
  { id, side, listing }: { readonly id: string; readonly side: Side; readonly listing: Listing },
  before: Priced | undefined,
  now: Priced | undefined,
): void {
  const [old, next] = [before, now].map((each) => (each && fitsFeed(each.quantity, each.price) ? each : undefined));
  const kept = old && old.price === next?.price ? Math.min(old.quantity, next.quantity) : 0;
  if (old && old.quantity > kept) publisher.cancel(id, old.quantity - kept);
  if (next && next.quantity > kept)
    publisher.add(id, side, next.quantity - kept, listing.instrument.symbol, next.price);
}
