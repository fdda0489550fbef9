import { outranks } from '../../../engine/book.js';
import type { Price } from '../../../values/price.js';
import type { Side } from '../../../values/quantity.js';
import type { Listing } from '../market/listing.js';

/** One side of the EBBO: the best limit price of the hybrid book and the reference markets together. */
export function ebbo({ book, outside }: Listing, side: Side): Price | undefined {
  const theirs = outside.best(side);
  for (const { price } of book.levels(side)) {
    if (price !== undefined) return theirs !== undefined && outranks(side, theirs, price) ? theirs : price;
  }
  return theirs;
}
