import type { Trade, TradeKind } from '../market/events.js';
import type { ReportedTrade } from '../reporting/events.js';

// ITCHMD Specification 5.4.1, 5.8 and 5.10.1.

/** For a buying aggressor, then a selling one. A continuous trade needs a type only when it is cancelled. */
const TRADE_TYPES: Readonly<Record<TradeKind, string>> = {
  continuous: 'BS',
  vbbo: 'BS',
  alp: 'bs',
  auction: 'AA',
  'opening-cross': 'OO',
  'opening-auction': 'UU',
  'closing-cross': 'CC',
  'at-last': 'CC',
};
const PUBLICATION_MODES = { immediate: '-', late: '1', deferred: '2' };

export const CONSOLIDATED = 'T';

export function tradeType({ kind, aggressor }: Trade): string {
  return TRADE_TYPES[kind].charAt(aggressor.order.side === 'buy' ? 0 : 1);
}

export function tradeFlags({ algorithmic }: Trade, cancels: boolean): string {
  return (cancels ? 'C' : '-') + (algorithmic ? 'H' : '-');
}

function waiver({ portfolio, largeInScale, listing }: ReportedTrade): string {
  if (portfolio) return '3';
  if (largeInScale) return '-';
  return listing.instrument.liquid ? '1' : '2';
}

export function extendedFlags(report: ReportedTrade, cancels: boolean): string {
  return [
    waiver(report),
    cancels ? 'C' : report.amends ? 'A' : '-',
    report.benchmark ? 'B' : '-',
    report.automated === undefined ? '-' : report.automated ? 'Q' : 'M',
    'P',
    report.algorithmic ? 'H' : '-',
    PUBLICATION_MODES[report.timing],
  ].join('');
}
