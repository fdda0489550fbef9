import { z } from 'zod';
import { formatPrice } from '../../../values/price.js';
import { controlCommand, type ControlCommand } from '../../common/control.js';
import { levelsOf } from '../../common/market-view.js';
import type { Listing } from '../market/listing.js';
import type { Market } from '../market/state.js';

function bookOf({ displayed, volume, lastTrade }: Listing): object {
  return {
    ...levelsOf(displayed.map(({ side, price = 0n, remaining }) => ({ side, price, quantity: remaining }))),
    volume,
    lastTrade: lastTrade && { quantity: lastTrade.quantity, price: formatPrice(lastTrade.price) },
  };
}

function detailsOf({ stock, state, reason, displayed, imbalance, cross }: Listing): object {
  return {
    state,
    reason,
    imbalance: imbalance && {
      ...imbalance,
      farPrice: formatPrice(imbalance.farPrice),
      nearPrice: formatPrice(imbalance.nearPrice),
      referencePrice: formatPrice(imbalance.referencePrice),
    },
    cross: cross && { crossType: cross.crossType, quantity: cross.quantity, price: formatPrice(cross.price) },
    orders: displayed.map(({ reference, side, remaining, price = 0n, attribution = '', flash }) => ({
      reference: `${reference}`,
      quantity: remaining,
      symbol: stock.symbol,
      side,
      price: formatPrice(price),
      attribution,
      flash,
    })),
  };
}

/** The market's own state, which does not pass through the feed. */
export function viewControls(market: Market): ControlCommand[] {
  const view = (name: string, summary: string, show: (listing: Listing) => object): ControlCommand =>
    controlCommand(name, summary, z.object({ symbol: z.string() }), ({ symbol }) => show(market.listing(symbol)));
  return [
    view('book', "Show a stock's displayed book, the day's volume and the last trade", bookOf),
    view('stock', "Show a stock's trading state, latest imbalance and cross, and displayed orders", detailsOf),
  ];
}
