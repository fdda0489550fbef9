import type { Fields } from '../../../protocols/fix/message.js';
import { MsgType } from '../../../protocols/fix/standard-fields.js';
import { formatTimestamp } from '../../../protocols/fix/timestamp.js';
import type { OrderTicket } from '../../common/driver/order-asks.js';
import type { OrderDialect, RequestContext } from '../../common/fix/order-dialect.js';
import { readStandardReport, readTicketFields, SIDE_CODES, ticketFields } from '../../common/fix/order-fields.js';
import type { Directory } from '../market/directory.js';
import { MassStatusReqType, PartyIDSource, PartyRole, Tag } from './dictionary.js';
import { ORDER_ENTRY } from './endpoint.js';
import { instrumentNameOf } from './request-fields.js';

export function parties(firm: string): Fields {
  return [
    [Tag.NoPartyIDs, '1'],
    [Tag.PartyID, firm],
    [Tag.PartyIDSource, PartyIDSource.Mnemonic],
    [Tag.PartyRole, `${PartyRole.ExecutingFirm}`],
  ];
}

function opening({ clOrdId, firm, now }: RequestContext): Fields {
  return [[Tag.ClOrdID, clOrdId], ...parties(firm), [Tag.TransactTime, formatTimestamp(now)]];
}

function subject({ symbol, side }: OrderTicket): Fields {
  return [
    [Tag.Symbol, symbol],
    [Tag.Side, SIDE_CODES[side]],
  ];
}

export function orderDialect(directory: Directory): OrderDialect {
  return {
    endpoint: ORDER_ENTRY,
    sample: {
      ticket: { symbol: 'GMBBb', side: 'buy', quantity: 100, type: 'limit', price: '22.46', timeInForce: 'day' },
      filledBy: 'another-firm',
    },
    newOrder: (ticket, context) => [...opening(context), ...ticketFields(ticket), [Tag.OrderCapacity, 'A']],
    cancel: ({ ticket, clOrdId }, context) => [
      [Tag.OrigClOrdID, clOrdId],
      ...opening(context),
      ...subject(ticket),
      [Tag.OrderQty, `${ticket.quantity}`],
    ],
    replace: ({ ticket, clOrdId }, context) => [
      [Tag.OrigClOrdID, clOrdId],
      ...opening(context),
      ...ticketFields(ticket),
    ],
    status: ({ ticket, clOrdId }, { firm }) => [[Tag.ClOrdID, clOrdId], ...parties(firm), ...subject(ticket)],
    massStatus: ({ clOrdId, firm }) => [
      [Tag.MassStatusReqID, clOrdId],
      [Tag.MassStatusReqType, `${MassStatusReqType.AllOrders}`],
      ...parties(firm),
    ],
    namesOf(symbol) {
      const instrument = directory.find({ symbol });
      return typeof instrument === 'string' ? {} : { isin: instrument.isin, currency: instrument.currency };
    },
    readTicket(request) {
      const ticket = readTicketFields(request);
      const instrument = directory.find(instrumentNameOf(request));
      return {
        ...ticket,
        symbol: typeof instrument === 'string' ? ticket.symbol : instrument.symbol,
        timeInForce: ticket.timeInForce ?? (request.msgType === MsgType.NewOrderSingle ? 'day' : undefined),
      };
    },
    readReport: readStandardReport,
  };
}
