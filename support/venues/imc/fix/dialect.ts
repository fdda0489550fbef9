import type { Fields } from '../../../protocols/fix/message.js';
import { formatTimestamp } from '../../../protocols/fix/timestamp.js';
import { present } from '../../../protocols/fix/writer.js';
import type { KnownOrder, OrderDialect, RequestContext } from '../../common/fix/order-dialect.js';
import { readStandardReport, readTicketFields, ticketFields } from '../../common/fix/order-fields.js';
import type { InstrumentList } from '../market/instrument.js';
import { Tag } from './dictionaries.js';
import { ORDER_ENTRY } from './endpoints.js';

/** IMC takes no request on an order, and scenarios send this one to show it. */
function unsupported(order: KnownOrder, { clOrdId }: RequestContext): Fields {
  return [[Tag.OrigClOrdID, order.clOrdId], [Tag.ClOrdID, clOrdId], ...ticketFields(order.ticket)];
}

export function orderDialect(instruments: InstrumentList): OrderDialect {
  return {
    endpoint: ORDER_ENTRY,
    sample: {
      ticket: { symbol: 'IWDAa', side: 'buy', quantity: 100, type: 'limit', price: '80.10', timeInForce: 'ioc' },
      filledBy: 'venue',
    },
    transactTimeDigits: 9,
    newOrder: (ticket, { clOrdId, now }) =>
      present([
        [Tag.ClOrdID, clOrdId],
        [Tag.HandlInst, '1'],
        ...ticketFields(ticket),
        [Tag.Currency, instruments.get(ticket.symbol)?.currency ?? 'EUR'],
        [Tag.TransactTime, formatTimestamp(now, 9)],
        [Tag.MinQty, ticket.minQuantity],
        [Tag.QuoteRoomID, ticket.quoteRoom],
      ]),
    cancel: unsupported,
    replace: unsupported,
    status: unsupported,
    namesOf: (symbol) => ({ isin: instruments.get(symbol)?.isin, currency: instruments.get(symbol)?.currency }),
    readTicket(request) {
      const ticket = readTicketFields(request);
      return {
        ...ticket,
        timeInForce: ticket.timeInForce ?? 'ioc',
        minQuantity: request.int(Tag.MinQty),
        quoteRoom: request.get(Tag.QuoteRoomID),
      };
    },
    readReport: readStandardReport,
  };
}
