import type { FixMessage } from '../../../protocols/fix/message.js';
import { SIDES, TIMES_IN_FORCE, TYPES } from '../../common/fix/order-fields.js';
import {
  isStop,
  SAFE,
  type Capacity,
  type Clearing,
  type Conditions,
  type NewOrder,
  type Peg,
  type Route,
} from '../market/order.js';
import type { Market } from '../market/state.js';
import type { EquiductLogin } from '../settings.js';
import { PartyRole, Tag } from './dictionary.js';
import { clOrdIdOf, instrumentNameOf, partyOf, unwantedPrice } from './request-fields.js';

export const ROUTES: ReadonlyMap<string, Route> = new Map([
  ['HYBRID', 'hybrid'],
  ['PARTNEREX', 'partnerex'],
  ['ZENITH', 'zenith'],
  ['ALP', 'alp'],
]);
const CONDITION_TAGS = [Tag.MinQty, Tag.MatchOnly, Tag.StopOnQuote, Tag.SelfMatchPreventionID, Tag.OrderRestrictions];

function clearingOf(request: FixMessage): Clearing | undefined {
  const account = request.get(Tag.Account);
  const acctIdSource = request.get(Tag.AcctIDSource);
  const handlingType = request.get(Tag.ClearingHandlingType);
  return (account ?? acctIdSource ?? handlingType) ? { account, acctIdSource, handlingType } : undefined;
}

function conditionsOf(request: FixMessage, forVbbo: boolean): Conditions | undefined {
  if (!forVbbo && !request.hasAny(CONDITION_TAGS)) return undefined;
  const restrictions = request.get(Tag.OrderRestrictions)?.split(' ') ?? [];
  return {
    minQty: request.has(Tag.MinQty) ? (request.int(Tag.MinQty) ?? 0) : undefined,
    matchOnly: request.flag(Tag.MatchOnly),
    stopOnQuote: request.flag(Tag.StopOnQuote),
    preventsSelfMatch: request.has(Tag.SelfMatchPreventionID),
    marketMaking: restrictions.includes('5'),
    algorithmic: restrictions.includes('E'),
    ...(forVbbo && { provider: partyOf(request, PartyRole.ContraFirm), senderSubId: request.get(Tag.SenderSubID) }),
  };
}

function pegOf(request: FixMessage): Peg | string {
  const peg: Peg = {
    side: request.get(Tag.ExecInst) === 'R' ? 'near' : 'far',
    source: request.flag(Tag.PrimaryMarketPeg) ? 'pbbo' : 'ebbo',
    // More decimals than a price can hold are too many for an offset as well.
    offset: request.has(Tag.PegOffsetValue) ? (request.price(Tag.PegOffsetValue) ?? 1n) : 0n,
  };
  if (!request.flag(Tag.SafeOrder)) return peg;
  const plain = peg.side === SAFE.side && peg.source === SAFE.source && peg.offset === 0n;
  return plain ? SAFE : 'A Safe order follows the far side of the EBBO, and takes no offset';
}

/** A New Order Single as the market takes it, or why it cannot be read so. An unreadable number becomes 0. */
export function readNewOrder(market: Market, login: EquiductLogin, request: FixMessage): NewOrder | string {
  const instrument = market.directory.find(instrumentNameOf(request));
  if (typeof instrument === 'string') return instrument;
  const route = ROUTES.get(request.get(Tag.TargetSubID) ?? login.mechanism);
  if (!route) return 'TargetSubID must be HYBRID or PARTNEREX';
  if (unwantedPrice(request)) return 'A pegged or At Best order must not have a Price';
  const type = TYPES.get(request.get(Tag.OrdType))!;
  const peg = type === 'pegged' ? pegOf(request) : undefined;
  if (typeof peg === 'string') return peg;
  const forVbbo = route === 'partnerex' || route === 'zenith';
  const timeInForce = TIMES_IN_FORCE.get(request.get(Tag.TimeInForce)) ?? (forVbbo ? 'ioc' : 'day');
  return {
    owner: login.id,
    clOrdId: clOrdIdOf(request)!,
    listing: market.listings.get(instrument)!,
    side: SIDES.get(request.get(Tag.Side))!,
    capacity: request.get(Tag.OrderCapacity) as Capacity,
    clearing: clearingOf(request),
    route,
    type,
    price: type === 'limit' || type === 'stop-limit' ? request.price(Tag.Price) : undefined,
    quantity: request.int(Tag.OrderQty) ?? 0,
    timeInForce,
    stopPx: isStop(type) ? request.price(Tag.StopPx) : undefined,
    expireTime: timeInForce === 'gtd' ? request.time(Tag.ExpireTime) : undefined,
    peak: request.has(Tag.MaxFloor) ? (request.int(Tag.MaxFloor) ?? 0) : undefined,
    peg,
    conditions: conditionsOf(request, forVbbo),
  };
}
