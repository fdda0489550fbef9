import type { Fields, FixMessage } from '../../../protocols/fix/message.js';
import { present } from '../../../protocols/fix/writer.js';
import type { Listing } from '../market/listing.js';
import type { Phase } from '../market/phase.js';
import type { Market } from '../market/state.js';
import { RequestType, SessionRejReason, SessionStatus, Tag } from './dictionary.js';

export const SEGMENTS = ['HYBRID', 'PARTNEREX'];

interface State {
  readonly subId: string;
  readonly status: number;
  readonly phases: readonly Phase[];
}

const OPEN: State = { subId: 'TRADING', status: SessionStatus.Open, phases: ['continuous'] };
const HALTED: State = { subId: 'TRADING', status: SessionStatus.Halted, phases: ['halted', 'home-halt', 'suspended'] };
const CLOSED: State = { subId: 'CLOSED', status: SessionStatus.Closed, phases: ['closed', 'post-close'] };

/** A market is in the first of these that any of its instruments is in, so one halt does not halt it. */
const STATES: readonly State[] = [
  OPEN,
  {
    subId: 'INTRADAY AUCTION',
    status: SessionStatus.Open,
    phases: ['intraday-auction', 'resumption-auction', 'volatility-auction'],
  },
  {
    subId: 'OPENING AUCTION',
    status: SessionStatus.PreOpen,
    phases: ['pre-open', 'opening-call', 'opening-freeze', 'opening-auction'],
  },
  {
    subId: 'CLOSING AUCTION',
    status: SessionStatus.PreClose,
    phases: ['closing-call', 'closing-freeze', 'trading-at-last'],
  },
  CLOSED,
  HALTED,
];

/** PartnerEx has no auctions: it waits through one in the day, and is closed for the others. */
function stateOf(listings: readonly Listing[], segment: string): State {
  const hybrid = STATES.find(({ phases }) => listings.some(({ phase }) => phases.includes(phase))) ?? HALTED;
  if (segment === 'HYBRID' || hybrid === OPEN || hybrid === HALTED) return hybrid;
  return hybrid.status === SessionStatus.Open ? HALTED : CLOSED;
}

function statusFields(mic: string, segment: string, { subId, status }: Omit<State, 'phases'>): Fields {
  return present([
    [Tag.SecurityExchange, mic],
    [Tag.MarketSegmentID, segment],
    [Tag.TradingSessionID, 'DAY'],
    [Tag.TradingSessionSubID, subId],
    [Tag.TradSesStatus, status],
  ]);
}

/** The state of each home market's two segments: FIX Specification 4.4.3. */
export class SessionStatuses {
  private readonly markets = new Map<string, Listing[]>();
  private readonly announced = new Map<string, State>();

  constructor({ listings }: Market) {
    for (const [{ homeMarket }, listing] of listings) {
      if (!this.markets.has(homeMarket)) this.markets.set(homeMarket, []);
      this.markets.get(homeMarket)!.push(listing);
    }
  }

  /** A Trading Session Status for each segment of this market that has changed since the last call. */
  changes(mic: string): Fields[] {
    return SEGMENTS.flatMap((segment) => {
      const state = stateOf(this.markets.get(mic)!, segment);
      if (this.announced.get(`${mic} ${segment}`) === state) return [];
      this.announced.set(`${mic} ${segment}`, state);
      return [statusFields(mic, segment, state)];
    });
  }

  answer(request: FixMessage, isNew: boolean, planted: string | undefined): Fields {
    const [mic, segment] = [request.get(Tag.SecurityExchange)!, request.get(Tag.MarketSegmentID)!];
    const id = [Tag.TradSesReqID, request.get(Tag.TradSesReqID)!] as const;
    const refused = (reason: number, text: string): Fields => [
      id,
      ...statusFields(mic, segment, { subId: CLOSED.subId, status: SessionStatus.Rejected }),
      [Tag.TradSesStatusRejReason, `${reason}`],
      [Tag.Text, text],
    ];
    const listings = this.markets.get(mic);
    if (planted) return refused(SessionRejReason.Other, planted);
    if (!isNew) return refused(SessionRejReason.DuplicateTradSesReqID, 'Duplicate TradSesReqID');
    if (!listings) return refused(SessionRejReason.UnknownSecurityExchange, `${mic} is no instrument's home market`);
    if (!SEGMENTS.includes(segment))
      return refused(SessionRejReason.UnknownMarketSegmentID, `MarketSegmentID is ${SEGMENTS.join(' or ')}`);
    if (request.get(Tag.SubscriptionRequestType) !== RequestType.Snapshot)
      return refused(SessionRejReason.UnsupportedSubscriptionRequestType, 'Only a snapshot can be requested');
    return [id, ...statusFields(mic, segment, stateOf(listings, segment))];
  }
}
