import type { Field, Fields } from '../../../protocols/fix/message.js';
import { formatTimestamp } from '../../../protocols/fix/timestamp.js';
import { present } from '../../../protocols/fix/writer.js';
import { isoTime, MILLISECOND } from '../../../values/time.js';
import type { ReportDialect } from '../../common/fix/report-dialect.js';
import type { Directory } from '../market/directory.js';
import { PartyIDSource, PartyRole, Tag } from '../order-entry/dictionary.js';
import { ORDER_ENTRY } from '../order-entry/endpoint.js';
import { instrumentNameOf } from '../order-entry/request-fields.js';
import { TRADE_CAPTURE_REPORT, TRADE_CAPTURE_REPORT_ACK, TransType, TrdRptStatus, TrdType } from './messages.js';
import { readSides } from './sides.js';

const PARTY_TAGS = [Tag.PartyID, Tag.PartyIDSource, Tag.PartyRole];

/** Parties are written as in a scenario's table: `BRK1/C/1, EQTA/G/73`. */
function sideFields(buys: boolean, parties: string): Fields {
  const entries = parties.split(/, */);
  return [
    [Tag.Side, buys ? '1' : '2'],
    [Tag.NoPartyIDs, `${entries.length}`],
    ...entries.flatMap((entry) => entry.split('/').map((value, index): Field => [PARTY_TAGS[index]!, value])),
  ];
}

export function reportDialect(directory: Directory): ReportDialect {
  return {
    endpoint: ORDER_ENTRY,
    msgType: TRADE_CAPTURE_REPORT,
    write(ticket, { firm, id, cancels, ownParties, contraParties }) {
      const source = ticket.contraType === 'bic' ? PartyIDSource.BIC : PartyIDSource.Mnemonic;
      const buys = ticket.side === 'buy';
      return [
        ...present([
          [Tag.TradeReportID, id],
          [Tag.TradeReportTransType, cancels === undefined ? TransType.New : TransType.Cancel],
          [Tag.TrdType, TrdType.PrivatelyNegotiated],
          [Tag.SecondaryTradeReportRefID, cancels],
          [Tag.Symbol, ticket.symbol],
          [Tag.LastQty, ticket.quantity],
          [Tag.LastPx, ticket.price],
          [Tag.TransactTime, formatTimestamp(Date.parse(ticket.time) * MILLISECOND)],
          [Tag.SettlDate, ticket.settlementDate.replaceAll('-', '')],
          [Tag.NoSides, 2],
        ]),
        ...sideFields(buys, ownParties ?? `${firm}/${PartyIDSource.Mnemonic}/${PartyRole.ExecutingFirm}`),
        ...sideFields(!buys, contraParties ?? `${ticket.contra}/${source}/${PartyRole.ContraFirm}`),
      ];
    },
    read(report) {
      const sides = readSides(report, () => true);
      const instrument = directory.find(instrumentNameOf(report));
      const time = report.time(Tag.TransactTime);
      const isCancel = report.int(Tag.TradeReportTransType) === TransType.Cancel;
      return {
        symbol: typeof instrument === 'string' ? undefined : instrument.symbol,
        quantity: report.int(Tag.LastQty),
        price: report.get(Tag.LastPx),
        time: time === undefined ? undefined : isoTime(time),
        settlementDate: report.get(Tag.SettlDate)?.replace(/^(\d{4})(\d\d)/, '$1-$2-'),
        cancels: isCancel ? report.get(Tag.SecondaryTradeReportRefID) : undefined,
        ...(typeof sides !== 'string' && { side: sides.side, contra: sides.contra }),
      };
    },
    readAnswer(message) {
      if (message.msgType !== TRADE_CAPTURE_REPORT_ACK) return undefined;
      const accepted = message.int(Tag.TrdRptStatus) === TrdRptStatus.Accepted;
      return {
        id: message.get(Tag.TradeReportID)!,
        venueId: accepted ? message.get(Tag.SecondaryTradeReportID) : undefined,
      };
    },
  };
}
