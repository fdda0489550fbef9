import type { HomeState } from '../../outside/outside-market.js';
import type { Listing } from '../listing.js';
import type { Phase } from '../phase.js';
import type { Market } from '../state.js';
import { setPhase } from '../trading-day.js';
import { callAuction, isUncrossingAuction } from './auctions.js';
import {
  callClosing,
  callOpening,
  close,
  endTrading,
  expireDayOrders,
  freeze,
  open,
  skipOpening,
} from './procedures.js';
import type { Stage } from './timetable.js';

const CLOSING_OR_LATER: readonly Phase[] = [
  'closing-call',
  'closing-freeze',
  'trading-at-last',
  'post-close',
  'closed',
];

/** Market Configuration 7: an instrument halts and resumes with its home market. */
export function followHome(market: Market, listing: Listing, state: HomeState): void {
  const { phase } = listing;
  if (state !== 'open') {
    if (phase === 'continuous' || isUncrossingAuction(phase)) setPhase(market, listing, 'home-halt');
  } else if (phase === 'home-halt') callAuction(market, listing, 'resumption-auction');
  else if (phase === 'opening-freeze') open(market, listing, listing.outside.opening);
}

function setHome(market: Market, listing: Listing, state: HomeState): void {
  listing.outside.homeState = state;
  market.emit({ type: 'home-state', listing, state });
}

/** What the timetable does at each stage. An instrument that market control has moved elsewhere is left alone. */
export function reachStage(market: Market, listing: Listing, stage: Stage): void {
  const { phase, outside, instrument } = listing;
  const when = (expected: Phase, action: () => void): void => (phase === expected ? action() : undefined);
  switch (stage) {
    case 'opening-call':
      return instrument.allDayProviders.length > 0 ? when('pre-open', () => callOpening(market, listing)) : undefined;
    case 'opening-freeze':
      return when('opening-call', () => freeze(market, listing, stage));
    case 'opening':
      when('pre-open', () => skipOpening(market, listing));
      return outside.opening && when('opening-freeze', () => open(market, listing, outside.opening));
    case 'intraday-halt':
      return setHome(market, listing, 'auction');
    case 'intraday-deadline':
      return outside.homeState === 'auction' ? setHome(market, listing, 'open') : undefined;
    case 'opening-deadline':
      return when('opening-freeze', () => open(market, listing, undefined));
    case 'closing-call':
      if (phase !== 'suspended' && phase !== 'halted' && !CLOSING_OR_LATER.includes(phase))
        callClosing(market, listing);
      return;
    case 'closing-freeze':
      return when('closing-call', () => freeze(market, listing, stage));
    case 'closing':
      return outside.closing && when('closing-freeze', () => close(market, listing, outside.closing));
    case 'closing-deadline':
      return when('closing-freeze', () => close(market, listing, undefined));
    case 'post-close':
      if (phase === 'suspended') expireDayOrders(market, listing);
      else if (phase !== 'post-close' && phase !== 'closed') endTrading(market, listing);
      return;
    case 'closed':
      if (phase !== 'suspended') setPhase(market, listing, 'closed');
  }
}
