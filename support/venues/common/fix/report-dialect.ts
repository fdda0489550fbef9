import type { Fields, FixMessage } from '../../../protocols/fix/message.js';
import type { ReportTicket } from '../driver/report-asks.js';

export interface ReportContext {
  readonly firm: string;
  /** The TradeReportID. */
  readonly id: string;
  /** For a cancellation: the venue's ID of the report. */
  readonly cancels?: string;
  /** In place of a side's usual parties, as in `BRK1/C/1, EQTA/G/73`. */
  readonly ownParties?: string;
  readonly contraParties?: string;
}

/** How trades are reported to a venue. */
export interface ReportDialect {
  readonly endpoint: string;
  readonly msgType: string;
  write(ticket: ReportTicket, context: ReportContext): Fields;
  read(report: FixMessage): Partial<ReportTicket> & Pick<ReportContext, 'cancels'>;
  /** For an acknowledgement: the TradeReportID that it answers and, if it accepts, the venue's ID. */
  readAnswer(message: FixMessage): { readonly id: string; readonly venueId?: string } | undefined;
}
