import type { FixMessage } from '../../../protocols/fix/message.js';
import { MsgType } from '../../../protocols/fix/standard-fields.js';
import { TIME_IN_FORCE_CODES, TYPE_CODES, TYPES } from '../../common/fix/order-fields.js';
import { NO_SYMBOL, type InstrumentName } from '../market/directory.js';
import { isStop } from '../market/order.js';
import { MassStatusReqType, PartyIDSource, PartyRole, Tag } from './dictionary.js';

// How the gateway reads a request. The checks read it the same way.

export const MAX_CLORDID = 20;

/** A ClOrdID or OrigClOrdID, cut to length. */
export function clOrdIdOf(request: FixMessage, tag = Tag.ClOrdID): string | undefined {
  const id = request.get(tag);
  return id && id.length > MAX_CLORDID ? id.slice(0, MAX_CLORDID) : id;
}

export function instrumentNameOf(request: FixMessage): InstrumentName {
  return { symbol: request.get(Tag.Symbol), isin: request.get(Tag.SecurityID), currency: request.get(Tag.Currency) };
}

export function executingFirmOf(request: FixMessage): string | undefined {
  return partyOf(request, PartyRole.ExecutingFirm);
}

export function partyOf(request: FixMessage, role: number): string | undefined {
  const { index } = request;
  // Every request comes this way, so the entries are read in place. Validation has put their fields in order.
  for (let at = Math.max(0, request.find(Tag.NoPartyIDs)), id = -1, mnemonic = false; at < index.length; at += 3) {
    const tag = index[at];
    if (tag === Tag.PartyID) [id, mnemonic] = [at, false];
    else if (tag === Tag.PartyIDSource) mnemonic = request.valueAt(at) === PartyIDSource.Mnemonic;
    else if (tag === Tag.PartyRole && id >= 0 && mnemonic && request.intAt(at) === role) return request.valueAt(id);
  }
  return undefined;
}

/** The first field that naming the instrument by ISIN needs, but the request lacks. */
export function missingInstrumentField(request: FixMessage): number | undefined {
  const isStatus = request.msgType === MsgType.OrderStatusRequest;
  if (!request.has(Tag.SecurityID)) return !isStatus && request.is(Tag.Symbol, NO_SYMBOL) ? Tag.SecurityID : undefined;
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

/** The field that an order's type or time in force calls for, but the request lacks. */
export function missingTerm(request: FixMessage): number | undefined {
  if (request.is(Tag.TimeInForce, TIME_IN_FORCE_CODES.gtd) && !request.has(Tag.ExpireTime)) return Tag.ExpireTime;
  const type = TYPES.get(request.get(Tag.OrdType));
  if (request.msgType !== MsgType.NewOrderSingle || !type || !isStop(type)) return undefined;
  if (!request.has(Tag.StopPx)) return Tag.StopPx;
  return type === 'stop-limit' && !request.has(Tag.Price) ? Tag.Price : undefined;
}

export function unwantedPrice(request: FixMessage): boolean {
  const type = request.get(Tag.OrdType);
  return (type === TYPE_CODES.pegged || type === TYPE_CODES['at-best']) && request.has(Tag.Price);
}

export function missingMassStatusField(request: FixMessage): number | undefined {
  if (request.int(Tag.MassStatusReqType) !== MassStatusReqType.Security) return undefined;
  return request.has(Tag.Symbol) ? missingInstrumentField(request) : Tag.Symbol;
}

/** The first conditionally required field that a request lacks. */
export function missingField(request: FixMessage): number | undefined {
  if (request.msgType === MsgType.OrderMassStatusRequest) return missingMassStatusField(request);
  return missingInstrumentField(request) ?? missingReference(request) ?? missingPrice(request) ?? missingTerm(request);
}
