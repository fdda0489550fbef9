import type { FixMessage } from '../../../protocols/fix/message.js';
import type { FixSession } from '../../../protocols/fix/session/session.js';
import { MsgType, Tag } from '../../../protocols/fix/standard-fields.js';
import type { ReportTicket } from '../driver/report-asks.js';
import type { AnswerTo } from '../driver/vocabulary.js';
import type { AskHandlers } from '../simulator.js';
import type { ReportDialect } from './report-dialect.js';

interface Report {
  readonly ticket: ReportTicket;
  status: AnswerTo<'report-state'>['status'];
  venueId?: string;
}

interface Request {
  readonly report: Report;
  readonly isCancel: boolean;
  readonly id: string;
  readonly seqNum: number;
}

/** The simulator as a trade reporter. */
export class TradeReporter {
  private readonly reports = new Map<string, Report>();
  private readonly unanswered = new Set<Request>();
  private sent = 0;

  readonly handlers: AskHandlers = {
    'report-trade': ({ report: name, ...ticket }) => {
      this.reports.set(name, { ticket, status: 'pending' });
      this.send(this.named(name), false);
    },
    'cancel-report': ({ report }) => this.send(this.named(report), true),
    'report-state': ({ report }) => ({ status: this.named(report).status }),
  };

  constructor(
    private readonly dialect: ReportDialect,
    private readonly session: () => FixSession,
  ) {}

  rejected(reject: FixMessage): void {
    this.message(reject);
  }

  message(message: FixMessage): void {
    const answer = this.dialect.readAnswer(message);
    const isReject = message.msgType === MsgType.Reject || message.msgType === MsgType.BusinessMessageReject;
    for (const request of this.unanswered) {
      if (answer ? answer.id !== request.id : !isReject || message.int(Tag.RefSeqNum) !== request.seqNum) continue;
      this.unanswered.delete(request);
      const { report, isCancel } = request;
      const accepted = answer?.venueId !== undefined;
      if (isCancel) report.status = accepted ? 'cancelled' : report.status;
      else [report.status, report.venueId] = [accepted ? 'accepted' : 'rejected', answer?.venueId];
    }
  }

  private named(name: string): Report {
    const report = this.reports.get(name);
    if (!report) throw new Error(`There is no trade report ${name}`);
    return report;
  }

  private send(report: Report, isCancel: boolean): void {
    if (isCancel && report.venueId === undefined) throw new Error('The venue has not accepted that report');
    const session = this.session();
    const { senderCompId: firm, clock } = session.settings;
    const id = `R${clock.now().toString(36)}-${++this.sent}`;
    this.unanswered.add({ report, isCancel, id, seqNum: session.outbound.next });
    const cancels = isCancel ? report.venueId : undefined;
    session.send(this.dialect.msgType, this.dialect.write(report.ticket, { firm, id, cancels }));
  }
}
