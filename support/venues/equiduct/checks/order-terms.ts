import { MsgType } from '../../../protocols/fix/standard-fields.js';
import { onlyWhen, type Check } from '../../common/check.js';
import { messageCheck, type Fault } from '../../common/fix/checks/message-check.js';
import { SIDES, TIME_IN_FORCE_CODES, TIMES_IN_FORCE, TYPE_CODES, TYPES } from '../../common/fix/order-fields.js';
import type { FixMessage } from '../../../protocols/fix/message.js';
import { isStop } from '../market/order.js';
import { forbiddenTimesInForce } from '../market/order-terms.js';
import { Tag } from '../order-entry/dictionary.js';
import { ROUTES } from '../order-entry/new-order.js';
import { missingMassStatusField, unwantedPrice } from '../order-entry/request-fields.js';
import { lacking, lackingRequired } from './requests.js';

const NEW = [MsgType.NewOrderSingle];
const NEW_OR_REPLACE = [MsgType.NewOrderSingle, MsgType.OrderCancelReplaceRequest];

function needs(request: FixMessage, tag: number): Fault | undefined {
  return lacking(request.has(tag) ? undefined : tag);
}

function stopLimitFault(request: FixMessage): Fault | undefined {
  const [price, stopPx] = [request.price(Tag.Price), request.price(Tag.StopPx)];
  if (price === undefined) return request.msgType === MsgType.NewOrderSingle ? needs(request, Tag.Price) : undefined;
  const buys = SIDES.get(request.get(Tag.Side)) === 'buy';
  if (stopPx === undefined || (buys ? price >= stopPx : price <= stopPx)) return undefined;
  const expected = `Price (44) is at or ${buys ? 'above' : 'below'} StopPx (99), ${request.get(Tag.StopPx)}`;
  return { field: Tag.Price, expected, actual: request.get(Tag.Price)! };
}

/** A check that only some orders put to the test. */
function checkOf(
  rule: string,
  msgTypes: readonly string[],
  concerns: (request: FixMessage) => boolean,
  faultIn: (request: FixMessage) => Fault | undefined | false,
): Check {
  return onlyWhen(({ fix }) => concerns(fix!), [messageCheck(rule, msgTypes, faultIn)]);
}

const typeOf = (request: FixMessage): ReturnType<typeof TYPES.get> => TYPES.get(request.get(Tag.OrdType));
const stops = (request: FixMessage): boolean => isStop(typeOf(request) ?? 'limit');
const unpriced = (request: FixMessage): boolean => typeOf(request) === 'pegged' || typeOf(request) === 'at-best';

function isPlainLimit(request: FixMessage): boolean {
  const dated = request.is(Tag.TimeInForce, TIME_IN_FORCE_CODES.gtd);
  return request.is(Tag.OrdType, TYPE_CODES.limit) && !dated && !request.has(Tag.MaxFloor);
}

const SPECIAL_ORDER_CHECKS: readonly Check[] = [
  checkOf(
    'EQ-ORD-08',
    NEW,
    (request) => request.has(Tag.MaxFloor),
    (request) =>
      typeOf(request) !== 'limit' && {
        field: Tag.MaxFloor,
        expected: 'MaxFloor (111) comes only on a limit order',
        actual: `It comes with OrdType ${request.get(Tag.OrdType)}`,
      },
  ),
  checkOf(
    'EQ-ORD-13',
    NEW_OR_REPLACE,
    unpriced,
    (request) =>
      unwantedPrice(request) && {
        field: Tag.Price,
        expected: 'A pegged or At Best order has no Price (44)',
        actual: request.get(Tag.Price)!,
      },
  ),
  checkOf('EQ-ORD-22', NEW, stops, (request) => needs(request, Tag.StopPx)),
  checkOf('EQ-ORD-23', NEW_OR_REPLACE, (request) => typeOf(request) === 'stop-limit', stopLimitFault),
  checkOf(
    'EQ-TIF-04',
    NEW_OR_REPLACE,
    (request) => request.get(Tag.TimeInForce) === TIME_IN_FORCE_CODES.gtd,
    (request) => needs(request, Tag.ExpireTime),
  ),
  checkOf(
    'EQ-TIF-15',
    NEW_OR_REPLACE,
    (request) => stops(request) || typeOf(request) === 'at-best',
    (request) => {
      const forbidden = forbiddenTimesInForce(typeOf(request)!);
      const actual = TIMES_IN_FORCE.get(request.get(Tag.TimeInForce)) ?? 'day';
      const expected = `With this OrdType, TimeInForce (59) is none of ${forbidden.join(', ').toUpperCase()}`;
      return forbidden.includes(actual) && { field: Tag.TimeInForce, expected, actual: actual.toUpperCase() };
    },
  ),
];

/** What each order type and time in force asks of a request. */
export const ORDER_TERMS_CHECKS: readonly Check[] = [
  messageCheck('EQ-SES-13', NEW, (request) => {
    const actual = request.get(Tag.TargetSubID) ?? 'HYBRID';
    const expected = 'TargetSubID (57) is HYBRID or PARTNEREX, or absent';
    return !ROUTES.has(actual) && { field: Tag.TargetSubID, expected, actual };
  }),
  onlyWhen(({ fix }) => !isPlainLimit(fix!), SPECIAL_ORDER_CHECKS),
  messageCheck(
    'EQ-RPT-05',
    [MsgType.OrderMassStatusRequest],
    (request) => lackingRequired(request) ?? lacking(missingMassStatusField(request)),
  ),
];
