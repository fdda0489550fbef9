import type { FixMessage } from '../../../protocols/fix/message.js';
import { MsgType } from '../../../protocols/fix/standard-fields.js';
import { formatPrice } from '../../../values/price.js';
import type { Check } from '../../common/check.js';
import { messageCheck, type Fault } from '../../common/fix/checks/message-check.js';
import { absent, absentRequired, staleTransactTime } from '../../common/fix/checks/request-faults.js';
import type { Directory } from '../market/directory.js';
import { isOnTick, tickAt } from '../market/ticks.js';
import { ORDER_ENTRY_DICTIONARY as DICTIONARY, Tag } from '../order-entry/dictionary.js';
import {
  executingFirmOf,
  instrumentNameOf,
  MAX_CLORDID,
  missingInstrumentField,
  missingPrice,
  missingReference,
} from '../order-entry/request-fields.js';

const {
  NewOrderSingle: NEW,
  OrderCancelRequest: CANCEL,
  OrderCancelReplaceRequest: REPLACE,
  OrderStatusRequest: STATUS,
} = MsgType;

export const lacking = (field: number | undefined): Fault | undefined => absent(DICTIONARY, field);
export const lackingRequired = (request: FixMessage): Fault | undefined => absentRequired(DICTIONARY, request);

/** What each order request must get right by itself. */
export function requestChecks(directory: Directory): Check[] {
  return [
    messageCheck('EQ-ORD-01', [NEW], lackingRequired),
    messageCheck('EQ-AMD-22', [CANCEL, STATUS], lackingRequired),
    messageCheck('EQ-ORD-05', [NEW], (request) => lacking(missingPrice(request))),
    messageCheck('EQ-AMD-01', [CANCEL, REPLACE], (request) => lacking(missingReference(request))),
    messageCheck('EQ-ID-10', [NEW, CANCEL, REPLACE, STATUS], (request) => lacking(missingInstrumentField(request))),
    messageCheck('EQ-ID-03', [NEW, CANCEL, REPLACE], (request) => {
      const actual = request.get(Tag.ClOrdID) ?? '';
      const expected = `A ClOrdID of at most ${MAX_CLORDID} printable ASCII characters`;
      return (actual.length > MAX_CLORDID || /[^ -~]/.test(actual)) && { field: Tag.ClOrdID, expected, actual };
    }),
    messageCheck('EQ-ID-12', [NEW, CANCEL, REPLACE, STATUS], (request, { channel: { login } }) => {
      const firm = executingFirmOf(request);
      return (
        firm !== login && {
          field: Tag.PartyID,
          expected: `Parties names ${login} as executing firm (447=C, 452=1)`,
          actual: firm ?? 'It names none',
        }
      );
    }),
    messageCheck('EQ-SES-07', [NEW, CANCEL, REPLACE], staleTransactTime),
    messageCheck('EQ-REF-01', [NEW, REPLACE], (request) => {
      const price = request.price(Tag.Price);
      const instrument = directory.find(instrumentNameOf(request));
      if (price === undefined || typeof instrument === 'string' || isOnTick(instrument, price)) return undefined;
      return {
        field: Tag.Price,
        expected: `A multiple of the tick size, ${formatPrice(tickAt(instrument, price))}`,
        actual: formatPrice(price),
      };
    }),
  ];
}
