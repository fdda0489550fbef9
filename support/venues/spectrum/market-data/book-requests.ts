import type { FixMessage } from '../../../protocols/fix/message.js';
import { Tag } from '../fix/fields.js';
import { MarketDepth, MDEntryType, MDReqRejReason, Subscription } from './dictionary.js';
import { isSubscriptionKind } from './status-reports.js';

export interface RequestFault {
  readonly reason: string;
  readonly field: number;
  readonly text: string;
}

const INCREMENTAL = 1;

export function requestFault(reason: keyof typeof MDReqRejReason, field: number, text: string): RequestFault {
  return { reason: MDReqRejReason[reason], field, text };
}

/** What is wrong with a Market Data Request in itself. An unsubscription is judged by its MDReqID alone. */
export function formFault(request: FixMessage): RequestFault | undefined {
  const kind = request.get(Tag.SubscriptionRequestType);
  const depth = request.int(Tag.MarketDepth);
  if (kind === Subscription.Unsubscribe) return undefined;
  if (!isSubscriptionKind(kind))
    return requestFault('UnsupportedSubscriptionType', Tag.SubscriptionRequestType, 'The type must be 0, 1 or 2');
  if (kind === Subscription.Subscribe && (request.int(Tag.MDUpdateType) ?? INCREMENTAL) !== INCREMENTAL)
    return requestFault('UnsupportedSubscriptionType', Tag.MDUpdateType, 'Updates must be incremental');
  if (request.int(Tag.NoRelatedSym) !== 1)
    return requestFault('UnknownSymbol', Tag.NoRelatedSym, 'A request must name one instrument');
  if (depth !== MarketDepth.FullBook && depth !== MarketDepth.TopOfBook)
    return requestFault('UnsupportedMarketDepth', Tag.MarketDepth, 'The depth must be full book or top of book');
  if (request.flag(Tag.AggregatedBook))
    return requestFault('UnsupportedAggregatedBook', Tag.AggregatedBook, 'The book cannot be aggregated');
  const offered: string[] =
    depth === MarketDepth.FullBook ? [MDEntryType.Bid, MDEntryType.Offer] : Object.values(MDEntryType);
  const types = request.all(Tag.MDEntryType);
  if (types.length > 0 && types.every((type) => offered.includes(type))) return undefined;
  return requestFault('UnsupportedMDEntryType', Tag.MDEntryType, `The entry types must be among ${offered.join(', ')}`);
}
