import type { FixMessage } from '../../../protocols/fix/message.js';
import { MsgType } from '../../../protocols/fix/standard-fields.js';
import { TYPE_CODES } from '../../common/fix/order-fields.js';
import { NO_SYMBOL, type InstrumentName } from '../market/directory.js';
import { ORDER_ENTRY_DICTIONARY, PartyIDSource, PartyRole, Tag } from './dictionary.js';

// How the gateway reads a request. The checks read it the same way.

export const MAX_CLORDID = 20;

/** A ClOrdID or OrigClOrdID, cut to length. */
export function clOrdIdOf(request: FixMessage, tag = Tag.ClOrdID): string | undefined {
  return request.get(tag)?.slice(0, MAX_CLORDID);
}

export function instrumentNameOf(request: FixMessage): InstrumentName {
  return { symbol: request.get(Tag.Symbol), isin: request.get(Tag.SecurityID), currency: request.get(Tag.Currency) };
}

export function executingFirmOf(request: FixMessage): string | undefined {
  return partyOf(request, PartyRole.ExecutingFirm);
}

export function partyOf(request: FixMessage, role: number): string | undefined {
  const party = ORDER_ENTRY_DICTIONARY.entries(request, Tag.NoPartyIDs).find(
    (entry) => entry.int(Tag.PartyRole) === role && entry.get(Tag.PartyIDSource) === PartyIDSource.Mnemonic,
  );
  return party?.get(Tag.PartyID);
}

/** The first field that naming the instrument by ISIN needs, but the request lacks. */
export function missingInstrumentField(request: FixMessage): number | undefined {
  const isStatus = request.msgType === MsgType.OrderStatusRequest;
  if (!request.has(Tag.SecurityID))
    return !isStatus && request.get(Tag.Symbol) === NO_SYMBOL ? Tag.SecurityID : undefined;
  if (!request.has(Tag.SecurityIDSource)) return Tag.SecurityIDSource;
  return isStatus || request.has(Tag.Currency) ? undefined : Tag.Currency;
}

/** The field by which a cancel, replace or status request should have named its order, if it names none. */
export function missingReference(request: FixMessage): number | undefined {
  const tag = request.msgType === MsgType.OrderStatusRequest ? Tag.ClOrdID : Tag.OrigClOrdID;
  return request.msgType === MsgType.NewOrderSingle || request.has(Tag.OrderID) || request.has(tag) ? undefined : tag;
}

export function missingPrice(request: FixMessage): number | undefined {
  if (request.has(Tag.Price)) return undefined;
  if (request.msgType === MsgType.OrderCancelReplaceRequest) return request.has(Tag.OrderQty) ? undefined : Tag.Price;
  return request.get(Tag.OrdType) === TYPE_CODES.limit ? Tag.Price : undefined;
}
