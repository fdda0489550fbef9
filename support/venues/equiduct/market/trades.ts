import type { Price } from '../../../values/price.js';
import type { Quantity } from '../../../values/quantity.js';
import type { Fill, Trade, TradeKind } from './events.js';
import type { Order } from './order.js';
import type { Market } from './state.js';

const WITH_AGGRESSOR: ReadonlySet<TradeKind> = new Set(['continuous', 'at-last', 'vbbo', 'alp']);

/** Records a trade, and tells nobody yet. The caller has taken its quantity off both orders' `remaining`. */
export function makeTrade(
  market: Market,
  kind: TradeKind,
  aggressor: Order,
  resting: Order,
  quantity: Quantity,
  price: Price,
): Trade {
  const { listing } = aggressor;
  const sided = WITH_AGGRESSOR.has(kind);
  const trade: Trade = {
    aggressor: { order: aggressor, execId: market.ids.execId(), addedLiquidity: sided ? false : undefined },
    resting: { order: resting, execId: market.ids.execId(), addedLiquidity: sided ? true : undefined },
    id: market.ids.feedId('T'),
    kind,
    listing,
    time: market.clock.now(),
    quantity,
    price,
    algorithmic: !!(aggressor.conditions.algorithmic || resting.conditions.algorithmic),
    cancelled: false,
  };
  market.trades.set(trade.id, trade);
  if (kind === 'continuous') listing.lastPrice = price;
  if (kind === 'closing-cross') listing.closingPrice = price;
  else if (kind !== 'at-last') listing.openingPrice ??= price;
  return trade;
}

/** Tells both owners, and then the world. `origClOrdId` is for an aggressor that has just been replaced. */
export function reportTrade(market: Market, trade: Trade, origClOrdId?: string): void {
  reportFill(market, trade, trade.aggressor, origClOrdId);
  reportFill(market, trade, trade.resting);
  market.emit({ type: 'trade', trade });
}

function reportFill(market: Market, trade: Trade, fill: Fill, origClOrdId?: string): void {
  const { order, execId } = fill;
  order.book(trade.quantity, trade.price);
  if (order.cumQty === order.quantity) order.end = 'filled';
  market.report('filled', order, { execId, trade, fill, origClOrdId });
}
