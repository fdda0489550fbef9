import type { FixMessage } from '../../../protocols/fix/message.js';
import { formatPrice } from '../../../values/price.js';
import type { Check } from '../../common/check.js';
import { messageCheck, type Fault } from '../../common/fix/checks/message-check.js';
import { absent, malformedId } from '../checks/field-faults.js';
import { dailyIdCheck } from '../checks/daily-ids.js';
import type { Directory } from '../market/directory.js';
import { isOnTick, tickAt } from '../market/ticks.js';
import { Tag } from '../order-entry/dictionary.js';
import { executingFirmOf, instrumentNameOf, missingInstrumentField } from '../order-entry/request-fields.js';
import { QuoteMsgType } from './messages.js';
import { actionOf, hasValues, MAX_QUOTE_ID, namesQuoteAlone } from './request-fields.js';

const { Quote: QUOTE, QuoteStatusRequest: STATUS } = QuoteMsgType;
/** Quote Cancel and Mass Quote, which other venues have. */
const FOREIGN = ['Z', 'i'];

function identifierFault(request: FixMessage): Fault | undefined {
  const field = request.msgType === QUOTE ? Tag.QuoteMsgID : Tag.QuoteStatusReqID;
  return malformedId(request, field, MAX_QUOTE_ID);
}

function namingFault(request: FixMessage): Fault | undefined {
  if (!request.has(Tag.Symbol)) return absent(Tag.Symbol);
  return request.msgType === STATUS && namesQuoteAlone(request) ? undefined : absent(missingInstrumentField(request));
}

/** What a market maker's messages must get right. */
export function quoteChecks(directory: Directory): Check[] {
  return [
    dailyIdCheck('EQ-QUO-04', QUOTE, Tag.QuoteMsgID),
    messageCheck('EQ-QUO-01', [QUOTE, STATUS, ...FOREIGN], (request, { channel: { login = '' } }) => {
      if (FOREIGN.includes(request.msgType)) {
        const expected = 'A Quote (35=S): members neither create nor delete quotes';
        return { field: Tag.MsgType, expected, actual: `35=${request.msgType}` };
      }
      const firm = executingFirmOf(request);
      const expected = `Parties names the market maker, ${login}, as executing firm (447=C, 452=1)`;
      return firm !== login && { field: Tag.PartyID, expected, actual: firm ?? 'It names none' };
    }),
    messageCheck('EQ-QUO-04', [QUOTE], (request) => {
      if (actionOf(request) !== 'amend' || hasValues(request)) return namingFault(request) ?? identifierFault(request);
      return { field: Tag.BidPx, expected: 'An amendment carries a price or a size', actual: 'It carries neither' };
    }),
    messageCheck('EQ-QUO-05', [QUOTE], (request) => {
      const field = [Tag.BidSize, Tag.OfferSize].find((tag) => request.int(tag) === 0);
      return !!field && { field, expected: 'A size above zero: 276=B closes a quote', actual: '0' };
    }),
    messageCheck('EQ-QUO-16', [STATUS], (request) => namingFault(request) ?? identifierFault(request)),
    messageCheck('EQ-REF-01', [QUOTE], (request) => {
      const instrument = directory.find(instrumentNameOf(request));
      if (typeof instrument === 'string') return undefined;
      const field = [Tag.BidPx, Tag.OfferPx].find((tag) => !isOnTick(instrument, request.price(tag) ?? 0n));
      if (!field) return undefined;
      const tick = formatPrice(tickAt(instrument, request.price(field)!));
      return { field, expected: `A quote price on the tick, ${tick}`, actual: request.get(field)! };
    }),
  ];
}
