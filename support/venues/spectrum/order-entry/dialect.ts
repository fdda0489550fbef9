import type { Fields } from '../../../protocols/fix/message.js';
import { formatTimestamp } from '../../../protocols/fix/timestamp.js';
import { present } from '../../../protocols/fix/writer.js';
import type { OrderTicket } from '../../common/driver/order-asks.js';
import type { OrderDialect, RequestContext } from '../../common/fix/order-dialect.js';
import { readStandardReport, readTicketFields, SIDE_CODES, ticketFields } from '../../common/fix/order-fields.js';
import { ORDER_ENTRY } from '../fix/endpoints.js';
import { fixDate, localDate, Tag } from '../fix/fields.js';
import { instrumentFields } from '../fix/instrument-fields.js';
import type { InstrumentName } from '../market/instrument.js';
import type { Party } from '../market/order.js';
import { PartyRole } from './dictionary.js';
import { partiesOf, partyFields } from './parties.js';

export type Naming = (symbol: string) => InstrumentName;

/** Section 5, cases 1 to 4, with made-up identifiers. */
export function brokerParties(firm: string, { executedBy, routed }: Partial<OrderTicket> = {}): Party[] {
  const router = 'ROUTER00000000000001';
  const executor = [
    { id: executedBy === 'router' ? router : firm, source: 'N', role: PartyRole.ExecutingFirm },
    { id: 'DE19800101TRADER', source: 'Q', role: PartyRole.ExecutingTrader },
  ];
  return [
    ...(executedBy && executedBy !== 'client' ? executor : []),
    { id: firm, source: 'D', role: PartyRole.Broker },
    ...(routed ? [{ id: router, source: 'N', role: PartyRole.Router }] : []),
    { id: 'ACCOUNT1', source: 'D', role: PartyRole.ClientID },
    { id: 'DE19900101CLIENT', source: 'Q', role: PartyRole.ClientID },
  ];
}

export function orderDialect(nameOf: Naming): OrderDialect {
  const subject = (ticket: OrderTicket, clOrdId: string, firm: string): Fields => [
    [Tag.ClOrdID, clOrdId],
    ...partyFields(brokerParties(firm, ticket)),
    ...instrumentFields(nameOf(ticket.symbol)),
    [Tag.Side, SIDE_CODES[ticket.side]],
  ];
  const timed = (ticket: OrderTicket, { clOrdId, firm, now }: RequestContext): Fields => [
    ...subject(ticket, clOrdId, firm),
    [Tag.TransactTime, formatTimestamp(now)],
  ];
  const whole = (ticket: OrderTicket, context: RequestContext): Fields => [
    ...timed(ticket, context),
    ...ticketFields(ticket).filter(([tag]) => tag !== Tag.Symbol && tag !== Tag.Side),
    ...present([[Tag.ExpireDate, fixDate(ticket.expireDate)]]),
  ];
  return {
    endpoint: ORDER_ENTRY,
    sample: {
      ticket: { symbol: 'TURBO1', side: 'buy', quantity: 100, type: 'limit', price: '1.20', timeInForce: 'day' },
      filledBy: 'another-firm',
    },
    newOrder: whole,
    cancel: ({ ticket, clOrdId }, context) => [[Tag.OrigClOrdID, clOrdId], ...timed(ticket, context)],
    replace: ({ ticket, clOrdId }, context) => [[Tag.OrigClOrdID, clOrdId], ...whole(ticket, context)],
    status: ({ ticket, clOrdId }, { firm }) => subject(ticket, clOrdId, firm),
    massStatus: ({ clOrdId, firm }) => [
      [Tag.MassStatusReqID, clOrdId],
      [Tag.MassStatusReqType, '7'],
      ...partyFields(brokerParties(firm)),
    ],
    namesOf: (symbol) => ({ securityId: nameOf(symbol).securityId }),
    readTicket(request) {
      const ids = new Map(partiesOf(request).map(({ role, id }) => [role, id]));
      const executor = ids.get(PartyRole.ExecutingFirm);
      return {
        ...readTicketFields(request),
        expireDate: localDate(request.get(Tag.ExpireDate)),
        executedBy: executor === undefined ? 'client' : executor === ids.get(PartyRole.Router) ? 'router' : 'broker',
        routed: ids.has(PartyRole.Router),
      };
    },
    readReport: readStandardReport,
  };
}
