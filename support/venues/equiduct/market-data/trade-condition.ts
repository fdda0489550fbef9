import type { TradeKind } from '../market/events.js';
import { isReported, type Print } from '../market/tape.js';
import { CALENDAR } from '../market/trading-day.js';

const OF_KIND: Readonly<Record<TradeKind, string>> = {
  'opening-cross': 'OC',
  'closing-cross': 'CC',
  'at-last': 'CC',
  auction: 'AU',
  'opening-auction': 'AU',
  vbbo: 'BE',
  alp: 'BE',
  continuous: 'AT',
};

/** FIX Specification 4.4.3: the first that applies of OC, CC, CT, AU, BE, AT, LP, LT, DT and NT. */
export function tradeCondition({ trade, cancels, published }: Print): string {
  if (!isReported(trade)) {
    const condition = OF_KIND[trade.kind];
    return cancels && condition !== 'OC' && condition !== 'CC' ? 'CT' : condition;
  }
  if (cancels) return 'CT';
  if (CALENDAR.dateAt(trade.time) < CALENDAR.dateAt(published)) return 'LP';
  if (trade.timing === 'late') return 'LT';
  return trade.portfolio ? 'DT' : 'NT';
}
