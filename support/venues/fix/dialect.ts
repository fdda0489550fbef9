import { conform } from '../../protocols/fix/conform.js';
import type { Dictionary } from '../../protocols/fix/dictionary.js';
import type { Fields } from '../../protocols/fix/message.js';
import { MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import { formatTimestamp } from '../../protocols/fix/timestamp.js';
import type { OrderTicket } from '../common/driver/order-asks.js';
import type { OrderDialect, RequestContext, SampleOrder } from '../common/fix/order-dialect.js';
import { readStandardReport, readTicketFields, ticketFields } from '../common/fix/order-fields.js';
import { ORDER_ENTRY } from './endpoint.js';

const SAMPLE: SampleOrder = {
  ticket: { symbol: 'ACME', side: 'buy', quantity: 100, type: 'limit', price: '25.5', timeInForce: 'day' },
  filledBy: 'control',
};

export function takesOrders({ messages }: Dictionary): boolean {
  return messages.has(MsgType.NewOrderSingle) && messages.has(MsgType.ExecutionReport);
}

export function orderDialect(dictionary: Dictionary): OrderDialect {
  const request = (msgType: string, ticket: OrderTicket, context: RequestContext, previous?: string): Fields => {
    const fields: Fields = [
      [Tag.ClOrdID, context.clOrdId],
      ...(previous === undefined ? [] : [[Tag.OrigClOrdID, previous] as const]),
      [Tag.TransactTime, formatTimestamp(context.now)],
      ...ticketFields(ticket),
    ];
    return conform(dictionary, msgType, fields, context.now);
  };
  return {
    endpoint: ORDER_ENTRY,
    sample: takesOrders(dictionary) ? SAMPLE : undefined,
    newOrder: (ticket, context) => request(MsgType.NewOrderSingle, ticket, context),
    cancel: ({ ticket, clOrdId }, context) => request(MsgType.OrderCancelRequest, ticket, context, clOrdId),
    replace: ({ ticket, clOrdId }, context) => request(MsgType.OrderCancelReplaceRequest, ticket, context, clOrdId),
    status: ({ ticket, clOrdId }, context) => request(MsgType.OrderStatusRequest, ticket, { ...context, clOrdId }),
    namesOf: () => ({}),
    readTicket(message) {
      const ticket = readTicketFields(message);
      return { ...ticket, timeInForce: ticket.timeInForce ?? 'day' };
    },
    readReport: (report) => ({
      ...readStandardReport(report),
      ...(report.get(Tag.ExecTransType) === '3' && { kind: 'status' }),
    }),
  };
}
