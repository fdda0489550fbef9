import { z } from 'zod';
import { yesOrNo } from '../../../input/scalars.js';
import type { FixMessage } from '../../../protocols/fix/message.js';
import type { FixSession } from '../../../protocols/fix/session/session.js';
import { BusinessRejectReason } from '../../../protocols/fix/standard-fields.js';
import type { Calendar } from '../../../values/calendar.js';
import { controlCommand, type ControlCommand } from '../../common/control.js';
import { listingNamed } from '../controls/listing-command.js';
import { fitsFeed } from '../feeds/messages.js';
import type { Listing } from '../market/listing.js';
import type { Market } from '../market/state.js';
import { ORDER_ENTRY_DICTIONARY, Tag } from '../order-entry/dictionary.js';
import type { OrderEntryGateway } from '../order-entry/gateway.js';
import { writeInstrument } from '../order-entry/reports.js';
import { instrumentNameOf, missingInstrumentField } from '../order-entry/request-fields.js';
import type { EquiductLogin } from '../settings.js';
import type { ReportedTerms, ReportedTrade } from './events.js';
import * as Report from './messages.js';
import { readSides, reportingFirmOf, wrongReporter, type Sides } from './sides.js';
import { TradeReports } from './trade-reports.js';

export const MAX_TRADE_REPORT_ID = 20;
const ECHOED = [Tag.TradeReportID, Tag.TradeReportTransType, Tag.TrdSubType, Tag.LastQty, Tag.LastPx, Tag.SettlDate];

interface Refusal {
  readonly reason?: number;
  readonly text: string;
}

/** A field that this report needs, though others do not. */
export function missingReportField(request: FixMessage): number | undefined {
  const refers = request.int(Tag.TradeReportTransType) !== Report.TransType.New;
  if (refers && !request.has(Tag.SecondaryTradeReportRefID)) return Tag.SecondaryTradeReportRefID;
  return missingInstrumentField(request);
}

function readTerms(request: FixMessage, listing: Listing): ReportedTerms | string {
  const [quantity = 0, price = 0n] = [request.int(Tag.LastQty), request.price(Tag.LastPx)];
  if (quantity <= 0 || price <= 0n || !fitsFeed(quantity, price))
    return 'LastQty is a whole number of up to 10 digits, and LastPx a price of up to 7 decimals, both above zero';
  const method = request.int(Tag.ExecMethod);
  return {
    listing,
    quantity,
    price,
    time: request.time(Tag.TransactTime)!,
    portfolio: request.int(Tag.TrdSubType) === Report.TrdSubType.Portfolio,
    largeInScale: request.int(Tag.TrdRegPublicationReason) === Report.LARGE_IN_SCALE,
    wantsDeferral: request.int(Tag.TradePublishIndicator) === Report.TradePublishIndicator.Deferred,
    benchmark: request.int(Tag.SecondaryTrdType) === Report.BENCHMARK,
    algorithmic: request.int(Tag.AlgorithmicTradeIndicator) === Report.ALGORITHMIC,
    automated: method === undefined ? undefined : method === Report.ExecMethod.Automated,
  };
}

/** Trade Capture Reports on the trading gateway: FIX Specification 3.2.4. */
export class TradeReporting {
  readonly control: ControlCommand;
  private readonly reports: TradeReports;
  /** Today's, each after its sender's login. */
  private readonly usedIds = new Set<string>();

  constructor(
    private readonly market: Market,
    private readonly gateway: OrderEntryGateway,
    private readonly calendar: Calendar,
  ) {
    this.reports = new TradeReports(market, calendar);
    gateway.serve(Report.TRADE_CAPTURE_REPORT, (login, session, request) => this.receive(login, session, request));
    market.on({ 'day-started': () => this.usedIds.clear() });
    this.control = controlCommand(
      'volume-cap',
      'Put an instrument under the volume cap, or lift it',
      z.object({ symbol: z.string(), capped: yesOrNo.default(true) }),
      ({ symbol, capped }) => void this.reports.capped[capped ? 'add' : 'delete'](listingNamed(market, symbol)),
    );
  }

  tidy(): void {
    this.reports.capped.clear();
  }

  private receive(login: EquiductLogin, session: FixSession, request: FixMessage): void {
    const id = request.get(Tag.TradeReportID)!;
    const reject = (reason: number, text: string): void => session.rejectBusiness(request, reason, text, id);
    const repeated = this.usedIds.has(`${login.id} ${id}`);
    this.usedIds.add(`${login.id} ${id}`);
    if (!login.roles.includes('trade-reporter'))
      return reject(BusinessRejectReason.NotAuthorized, `${login.id} may not report trades`);
    if (reportingFirmOf(request) !== login.id)
      return reject(BusinessRejectReason.NotAuthorized, `The executing firm must be ${login.id}`);
    const missing = missingReportField(request);
    if (missing) {
      const text = `${ORDER_ENTRY_DICTIONARY.label(missing)} is required here`;
      return reject(BusinessRejectReason.ConditionallyRequiredFieldMissing, text);
    }
    const planted = this.gateway.planted.spring(session, request);
    if (planted === true) return;
    const sides = readSides(request, (member) => this.gateway.acceptor.sessions.has(member));
    const outcome = repeated
      ? { reason: Report.RejectReason.DuplicateTradeReportID, text: 'Duplicate TradeReportID' }
      : planted
        ? { text: planted }
        : this.carryOut(request, sides);
    this.acknowledge(session, request, outcome, typeof sides === 'string' ? undefined : sides.mic);
  }

  private carryOut(request: FixMessage, sides: Sides | string): ReportedTrade | Refusal {
    const { market, reports } = this;
    if (request.has(Tag.TrdType) && request.int(Tag.TrdType) !== Report.TrdType.PrivatelyNegotiated)
      return { reason: Report.RejectReason.InvalidTrdType, text: 'TrdType must be 22, a privately negotiated trade' };
    if (request.get(Tag.TradeReportID)!.length > MAX_TRADE_REPORT_ID)
      return { text: `A TradeReportID has at most ${MAX_TRADE_REPORT_ID} characters` };
    if (typeof sides === 'string') return { text: sides };
    const instrument = market.directory.find(instrumentNameOf(request));
    if (typeof instrument === 'string') return { text: instrument };
    const listing = market.listings.get(instrument)!;

    const transType = request.int(Tag.TradeReportTransType);
    const reference = transType === Report.TransType.New ? undefined : request.get(Tag.SecondaryTradeReportRefID);
    const earlier = reference === undefined ? undefined : reports.find(sides.firm, reference);
    if (reference !== undefined && earlier?.listing !== listing)
      return { text: `${sides.firm} has no report ${reference} in ${instrument.symbol} that stands from today` };
    if (earlier && transType === Report.TransType.Cancel) {
      reports.cancel(earlier);
      return earlier;
    }
    const terms = readTerms(request, listing);
    if (typeof terms === 'string') return { text: terms };
    const text = wrongReporter(sides) ?? reports.refusal(terms);
    return text ? { text } : reports.accept(sides.firm, terms, earlier);
  }

  private acknowledge(session: FixSession, request: FixMessage, outcome: ReportedTrade | Refusal, mic?: string): void {
    const instrument = this.market.directory.find(instrumentNameOf(request));
    session.send(Report.TRADE_CAPTURE_REPORT_ACK, (writer) => {
      for (const tag of ECHOED) writer.text(tag, request.get(tag));
      if (typeof instrument === 'string') writer.text(Tag.Symbol, request.get(Tag.Symbol));
      else writeInstrument(writer, instrument);
      writer.time(Tag.TransactTime, this.market.clock.now());
      if ('text' in outcome) {
        writer
          .int(Tag.TrdRptStatus, Report.TrdRptStatus.Rejected)
          .int(Tag.TradeReportRejectReason, outcome.reason ?? Report.RejectReason.Other)
          .text(Tag.SecondaryTradeReportID, 'NONE')
          .text(Tag.Text, outcome.text);
        return;
      }
      writer
        .int(Tag.TrdRptStatus, Report.TrdRptStatus.Accepted)
        .text(Tag.SecondaryTradeReportID, outcome.id)
        .text(Tag.TrdType, request.get(Tag.TrdType))
        .text(Tag.SecurityExchange, mic ?? outcome.listing.instrument.reportingMic)
        .text(Tag.TradeDate, this.calendar.dateAt(outcome.time).replaceAll('-', ''));
    });
  }
}
