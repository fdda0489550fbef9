import type { FieldView, FixMessage } from '../../../protocols/fix/message.js';
import { BusinessRejectReason, MsgType } from '../../../protocols/fix/standard-fields.js';
import { NO_SYMBOL, type InstrumentName } from '../market/directory.js';
import type { Market } from '../market/state.js';
import { BookType, MARKET_DATA_DICTIONARY as DICTIONARY, RejReason, RequestType, Tag } from './dictionary.js';
import type { Stream } from './stream.js';
import type { Streams } from './streams.js';
import type { Subscriber } from './subscriber.js';

export interface Refusal {
  /** Undefined where the document has no code for it. */
  readonly reason?: string;
  readonly text: string;
}

export function nameIn(fields: FieldView): InstrumentName {
  return { symbol: fields.get(Tag.Symbol), isin: fields.get(Tag.SecurityID), currency: fields.get(Tag.Currency) };
}

/** The first field that naming an instrument by its ISIN needs, but that is not there. */
export function missingName(fields: FieldView): number | undefined {
  if (fields.get(Tag.Symbol) !== NO_SYMBOL) return undefined;
  return [Tag.SecurityID, Tag.SecurityIDSource, Tag.Currency].find((tag) => !fields.has(tag));
}

/** The first conditionally required field that a Market Data Request lacks. An unsubscription needs only its ID. */
export function missingRequestField(request: FixMessage): number | undefined {
  if (request.has(Tag.ApplID) || request.get(Tag.SubscriptionRequestType) === RequestType.Unsubscribe) return undefined;
  if (!request.has(Tag.MDBookType)) return Tag.MDBookType;
  return DICTIONARY.entries(request, Tag.NoRelatedSym).map(missingName).find(Boolean);
}

function requested(market: Market, streams: Streams, request: FixMessage): Stream[] | Refusal {
  const applId = request.get(Tag.ApplID);
  if (applId !== undefined) {
    const stream = streams.named(applId);
    return stream ? [stream] : { reason: RejReason.UnknownApplID, text: `Unknown ApplID ${applId}` };
  }
  const bookType = Object.values(BookType).find((each) => each === request.int(Tag.MDBookType));
  if (bookType === undefined) return { reason: RejReason.UnsupportedMDBookType, text: 'MDBookType is 0, 1, 2 or 99' };
  const found = new Set<Stream>();
  for (const entry of DICTIONARY.entries(request, Tag.NoRelatedSym)) {
    const instrument = market.directory.find(nameIn(entry));
    if (typeof instrument === 'string') return { reason: RejReason.UnknownSymbol, text: instrument };
    found.add(streams.of(market.listings.get(instrument)!, bookType));
  }
  if (found.size > 0) return [...found];
  return {
    reason: RejReason.UnsupportedScope,
    text: 'A request names its instruments: there is none for the whole market',
  };
}

function carryOut(market: Market, streams: Streams, subscriber: Subscriber, request: FixMessage): Refusal | void {
  const id = request.get(Tag.MDReqID)!;
  const type = request.get(Tag.SubscriptionRequestType);
  if (type === RequestType.Unsubscribe) {
    if (subscriber.unsubscribe(id)) return;
    return { reason: RejReason.UnknownMDReqID, text: `There is no subscription ${id}` };
  }
  if (!subscriber.claim(request.msgType, id)) return { reason: RejReason.DuplicateMDReqID, text: 'Duplicate MDReqID' };
  if (type !== RequestType.Snapshot && type !== RequestType.Subscribe)
    return { reason: RejReason.UnsupportedSubscriptionRequestType, text: 'SubscriptionRequestType is 0, 1 or 2' };
  const wanted = requested(market, streams, request);
  return Array.isArray(wanted) ? subscriber.serve(id, wanted, type === RequestType.Subscribe) : wanted;
}

/** FIX Specification 4.4.2. `planted` is the text of a rejection that market control has ordered. */
export function answerDataRequest(
  { market, streams }: { readonly market: Market; readonly streams: Streams },
  subscriber: Subscriber,
  request: FixMessage,
  planted: string | undefined,
): void {
  const { session } = subscriber;
  const id = request.get(Tag.MDReqID)!;
  const missing = missingRequestField(request);
  if (missing) {
    const text = `${DICTIONARY.label(missing)} is required here`;
    return session.rejectBusiness(request, BusinessRejectReason.ConditionallyRequiredFieldMissing, text, id);
  }
  if (planted) subscriber.claim(request.msgType, id);
  const refusal = planted ? { text: planted } : carryOut(market, streams, subscriber, request);
  if (!refusal) return;
  session.send(MsgType.MarketDataRequestReject, (writer) =>
    writer.text(Tag.MDReqID, id).text(Tag.MDReqRejReason, refusal.reason).text(Tag.Text, refusal.text),
  );
}
