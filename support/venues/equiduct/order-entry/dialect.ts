import type { Fields } from '../../../protocols/fix/message.js';
import { MsgType } from '../../../protocols/fix/standard-fields.js';
import { formatTimestamp } from '../../../protocols/fix/timestamp.js';
import { present } from '../../../protocols/fix/writer.js';
import type { OrderTicket } from '../../common/driver/order-asks.js';
import type { OrderDialect, RequestContext } from '../../common/fix/order-dialect.js';
import { readStandardReport, readTicketFields, SIDE_CODES, ticketFields } from '../../common/fix/order-fields.js';
import type { Directory } from '../market/directory.js';
import type { EquiductLogin } from '../settings.js';
import { MassStatusReqType, PartyIDSource, PartyRole, Tag } from './dictionary.js';
import { ORDER_ENTRY } from './endpoint.js';
import { instrumentNameOf, partyOf } from './request-fields.js';

/** Those without a name are left out. */
export function partyList(entries: readonly (readonly [firm: string | undefined, role: number])[]): Fields {
  const named = entries.filter(([firm]) => firm !== undefined);
  return [
    [Tag.NoPartyIDs, `${named.length}`],
    ...named.flatMap(([firm, role]): Fields => [
      [Tag.PartyID, firm!],
      [Tag.PartyIDSource, PartyIDSource.Mnemonic],
      [Tag.PartyRole, `${role}`],
    ]),
  ];
}

export function parties(firm: string, provider?: string): Fields {
  return partyList([
    [firm, PartyRole.ExecutingFirm],
    [provider, PartyRole.ContraFirm],
  ]);
}

function opening({ clOrdId, firm, now }: RequestContext, provider?: string): Fields {
  return [[Tag.ClOrdID, clOrdId], ...parties(firm, provider), [Tag.TransactTime, formatTimestamp(now)]];
}

function subject({ symbol, side }: OrderTicket): Fields {
  return [
    [Tag.Symbol, symbol],
    [Tag.Side, SIDE_CODES[side]],
  ];
}

export function orderDialect(directory: Directory, logins: readonly EquiductLogin[]): OrderDialect {
  return {
    endpoint: ORDER_ENTRY,
    sample: {
      ticket: { symbol: 'GMBBb', side: 'buy', quantity: 100, type: 'limit', price: '22.46', timeInForce: 'day' },
      filledBy: 'another-firm',
    },
    newOrder: (ticket, context) => [
      // A header field, so it comes first.
      ...present([[Tag.TargetSubID, ticket.mechanism?.toUpperCase()]]),
      ...opening(context, ticket.provider),
      ...ticketFields(ticket),
      [Tag.OrderCapacity, 'A'],
    ],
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
      const usual = logins.find(({ id }) => id === request.get(Tag.SenderCompID))?.mechanism;
      const forPartnerEx = (request.get(Tag.TargetSubID) ?? usual) === 'PARTNEREX';
      const unstated = forPartnerEx ? 'ioc' : 'day';
      return {
        ...ticket,
        mechanism: forPartnerEx ? 'PartnerEx' : undefined,
        provider: partyOf(request, PartyRole.ContraFirm),
        symbol: typeof instrument === 'string' ? ticket.symbol : instrument.symbol,
        timeInForce: ticket.timeInForce ?? (request.msgType === MsgType.NewOrderSingle ? unstated : undefined),
      };
    },
    readReport: readStandardReport,
  };
}
