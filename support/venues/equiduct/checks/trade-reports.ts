import type { FixMessage } from '../../../protocols/fix/message.js';
import type { Check } from '../../common/check.js';
import { messageCheck, type Fault } from '../../common/fix/checks/message-check.js';
import type { Login } from '../../common/settings.js';
import { ORDER_ENTRY_DICTIONARY as DICTIONARY, Tag } from '../order-entry/dictionary.js';
import { TRADE_CAPTURE_REPORT, TransType, TrdType } from '../reporting/messages.js';
import { MAX_TRADE_REPORT_ID, missingReportField } from '../reporting/service.js';
import { readSides, reportingFirmOf, wrongReporter } from '../reporting/sides.js';
import { absent, malformedId } from './field-faults.js';
import { dailyIdCheck } from './daily-ids.js';

const REPORTS = [TRADE_CAPTURE_REPORT];

function formFault(report: FixMessage): Fault | undefined {
  const { members } = DICTIONARY.messages.get(report.msgType)!.body;
  const unsent = members.find(({ required, field }) => required && !report.has(field.tag))?.field.tag;
  const missing = unsent ?? missingReportField(report);
  if (missing && missing !== Tag.SecondaryTradeReportRefID) return absent(missing);
  return malformedId(report, Tag.TradeReportID, MAX_TRADE_REPORT_ID);
}

function trdTypeFault(report: FixMessage): Fault | undefined {
  if (!report.has(Tag.TrdType) || report.int(Tag.TrdType) === TrdType.PrivatelyNegotiated) return undefined;
  return { field: Tag.TrdType, expected: 'TrdType (828) is 22 or absent', actual: report.get(Tag.TrdType)! };
}

export function tradeReportChecks(logins: readonly Login[]): Check[] {
  return [
    messageCheck('EQ-TRD-01', REPORTS, formFault),
    // A log from elsewhere names members that these settings do not know, so any mnemonic passes.
    messageCheck('EQ-TRD-02', REPORTS, (report, { channel: { login } }) => {
      const sides = readSides(report, () => true);
      if (typeof sides === 'string')
        return { field: Tag.NoSides, expected: sides, actual: 'This report departs from that' };
      const expected = `The entering side names ${login} as executing firm (447=C, 452=1)`;
      return reportingFirmOf(report) !== login && { field: Tag.PartyID, expected, actual: sides.firm };
    }),
    dailyIdCheck('EQ-TRD-03', TRADE_CAPTURE_REPORT, Tag.TradeReportID),
    messageCheck('EQ-TRD-03', REPORTS, trdTypeFault),
    messageCheck('EQ-TRD-06', REPORTS, (report) => {
      const sides = readSides(report, (member) => logins.some(({ id }) => id === member));
      const expected = typeof sides !== 'string' && wrongReporter(sides);
      return !!expected && { field: Tag.Side, expected, actual: 'The member reports as the buyer' };
    }),
    messageCheck('EQ-TRD-07', REPORTS, (report) => {
      const refers = report.int(Tag.TradeReportTransType) === TransType.Cancel;
      return refers && !report.has(Tag.SecondaryTradeReportRefID) && absent(Tag.SecondaryTradeReportRefID);
    }),
  ];
}
