import type { FixMessage } from '../../../protocols/fix/message.js';
import type { FixSession } from '../../../protocols/fix/session/session.js';
import { MsgType } from '../../../protocols/fix/standard-fields.js';
import type { FieldWriter } from '../../../protocols/fix/writer.js';
import { NO_SYMBOL } from '../market/directory.js';
import type { Listing } from '../market/listing.js';
import type { Market } from '../market/state.js';
import { tickAt } from '../market/ticks.js';
import { writeInstrument } from '../order-entry/reports.js';
import { missingName, nameIn } from './data-requests.js';
import { ListRequestType, ListResult, RequestType, Tag } from './dictionary.js';

/** Small, so that even the built-in instruments come in more than one. */
const FRAGMENT_SIZE = 5;

/** What makes a Security List Request invalid, if anything does. */
export function listRequestFault(request: FixMessage): string | undefined {
  const type = request.int(Tag.SecurityListRequestType);
  if ((request.get(Tag.SubscriptionRequestType) ?? RequestType.Snapshot) !== RequestType.Snapshot)
    return 'It asks for more than a snapshot';
  if (type === ListRequestType.AllSecurities) return undefined;
  if (type !== ListRequestType.Symbol) return `SecurityListRequestType (559) is ${type ?? 'absent'}`;
  return request.has(Tag.Symbol) && !missingName(request) ? undefined : 'It does not name an instrument in full';
}

function selected({ listings }: Market, request: FixMessage): Listing[] {
  if (request.int(Tag.SecurityListRequestType) === ListRequestType.AllSecurities) return [...listings.values()];
  const { symbol, isin, currency } = nameIn(request);
  return [...listings.values()].filter(({ instrument }) =>
    symbol === NO_SYMBOL ? instrument.isin === isin && instrument.currency === currency : instrument.symbol === symbol,
  );
}

function writeListing(writer: FieldWriter, { instrument, tickBand, figures }: Listing): void {
  writeInstrument(writer, instrument);
  writer
    .text(Tag.SecurityExchange, instrument.homeMarket)
    // A FIX value is Latin-1, and cannot hold a field separator.
    .text(Tag.SecurityDesc, instrument.description.replace(/[^ -~\xa0-\xff]/g, '?') || instrument.symbol)
    .int(Tag.RoundLot, instrument.lotSize)
    .price(Tag.TickSize, tickAt(tickBand, figures.lastClose))
    .int(Tag.RefreshSize, figures.minimumQuoteSize)
    .int(Tag.SMSQty, figures.standardMarketSize)
    .int(Tag.RMSQty, figures.retailMarketSize);
}

/** FIX Specification 4.4.3. */
export function answerListRequest(
  market: Market,
  session: FixSession,
  request: FixMessage,
  unavailable: boolean,
): void {
  const fault = listRequestFault(request);
  const listings = fault || unavailable ? [] : selected(market, request);
  const failure = fault ? ListResult.Invalid : unavailable ? ListResult.Unavailable : ListResult.NoInstruments;
  for (let from = 0; from === 0 || from < listings.length; from += FRAGMENT_SIZE) {
    const fragment = listings.slice(from, from + FRAGMENT_SIZE);
    const responseId = `L${session.outbound.next}`;
    session.send(MsgType.SecurityList, (writer) => {
      writer
        .text(Tag.SecurityReqID, request.get(Tag.SecurityReqID))
        .text(Tag.SecurityResponseID, responseId)
        .int(Tag.SecurityRequestResult, fragment.length > 0 ? ListResult.Valid : failure);
      if (fragment.length === 0) return;
      writer
        .int(Tag.TotNoRelatedSym, listings.length)
        .text(Tag.LastFragment, from + FRAGMENT_SIZE >= listings.length ? 'Y' : 'N')
        .int(Tag.NoRelatedSym, fragment.length);
      for (const listing of fragment) writeListing(writer, listing);
    });
  }
}
