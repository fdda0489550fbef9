import type { Frame } from '../../net/frame.js';
import { Tag } from '../../protocols/fix/standard-fields.js';
import { sameDecimal } from '../../values/price.js';
import { DAY, isoTime, SECOND } from '../../values/time.js';
import type { ReportTicket } from '../../venues/common/driver/report-asks.js';
import { definitionOf, type Ask } from '../../venues/common/driver/vocabulary.js';
import type { ReportDialect } from '../../venues/common/fix/report-dialect.js';
import { question } from '../member/questions.js';
import { Parties, type PartyName } from '../parties/parties.js';
import { PlayedFirm } from '../parties/played-firm.js';
import type { SeatedParty } from '../parties/seated-party.js';
import { Mismatch } from '../problems.js';
import type { Scene } from '../scene.js';
import { cellOf, type Row } from '../tables/cells.js';

export type Deal = Pick<ReportTicket, 'symbol' | 'side' | 'quantity' | 'price' | 'contra'>;

const [OWN_PARTIES, CONTRA_PARTIES] = ['own parties', 'contra parties'];

/**
 * A scenario's trade reports. In tables, `"T"` is the TradeReportID of report T, `"T2"` that of the next request
 * about it, and `{T}` the venue's ID for it.
 */
export class TradeReports {
  private readonly dialect: ReportDialect;
  private readonly reports = new Map<string, { readonly ticket: ReportTicket; requests: number }>();

  constructor(private readonly scene: Scene) {
    if (!scene.setup.reports) throw new Error('This venue takes no trade reports');
    this.dialect = scene.setup.reports;
  }

  /** The member's trade is some seconds old, so that it cannot pass by giving the present time. */
  async report(party: PartyName, name: string, deal: Deal, row: Row = []): Promise<void> {
    const { scene } = this;
    const now = await scene.marketTime();
    const age = scene.seated ? scene.random.between(5, 50) * SECOND : 0;
    const contra = scene.prop(Parties).loginOf(deal.contra).id;
    const isMember = scene.setup.logins.some(({ id }) => id === contra);
    const ticket: ReportTicket = {
      ...deal,
      contra,
      contraType: isMember ? 'member' : contra === 'CLIENT' ? 'client' : 'bic',
      time: isoTime(now - (now % SECOND) - age),
      settlementDate: isoTime(now + 7 * DAY).slice(0, 10),
    };
    this.reports.set(name, { ticket, requests: 0 });
    return this.send(party, name, { ask: 'report-trade', report: this.driverName(name), ...ticket }, row);
  }

  cancel(party: PartyName, name: string, row: Row = []): Promise<void> {
    const venueId = this.scene.labels.get(`{${name}}`);
    if (venueId === undefined)
      throw new Mismatch({ expected: `The venue accepted report ${name}`, actual: 'It did not' });
    return this.send(party, name, { ask: 'cancel-report', report: this.driverName(name) }, row, venueId);
  }

  async expectState(name: string, truth: string): Promise<void> {
    const member = await this.scene.prop(Parties).member(this.dialect.endpoint);
    await member.sync();
    const expected = `The member shows trade report ${name} as ${truth}`;
    await question(
      this.scene,
      { ask: 'report-state', report: this.driverName(name) },
      ({ status }) => (status === truth ? undefined : { expected, actual: `It shows it as ${status}` }),
      () =>
        this.scene.frames.filter(
          ({ channel, fix }) => channel.watched && (fix?.has(Tag.TradeReportID) || fix?.has(Tag.RefSeqNum)),
        ),
    );
  }

  private driverName(name: string): string {
    return `${name}-${this.scene.prefix}`;
  }

  private async send({ who }: PartyName, name: string, ask: Ask, row: Row, cancels?: string): Promise<void> {
    const { scene, dialect } = this;
    const party = await scene.prop(Parties).ready({ who, endpoint: dialect.endpoint });
    const report = this.reports.get(name)!;
    const request = ++report.requests > 1 ? `${name}${report.requests}` : name;
    const heard = party.received.length;
    if (party instanceof PlayedFirm) {
      const [ownParties, contraParties] = [cellOf(row, OWN_PARTIES), cellOf(row, CONTRA_PARTIES)];
      const context = { firm: party.login.id, id: scene.prefix + request, cancels, ownParties, contraParties };
      const fields = row.filter(([heading]) => heading !== OWN_PARTIES && heading !== CONTRA_PARTIES);
      party.send(dialect.msgType, dialect.write(report.ticket, context), fields);
    } else {
      if (row.length > 0) throw new Error('The member in the seat chooses its own fields');
      const member = party as SeatedParty;
      const from = member.sent.length;
      await scene.member.ask(ask, scene.signal);
      const frame = await member.sends(
        dialect.msgType,
        from,
        `The member's message for: ${definitionOf(ask.ask).say(ask)}`,
      );
      scene.labels.set(`"${request}"`, frame.fix!.get(Tag.TradeReportID) ?? '');
      this.checkTerms(frame, cancels === undefined ? { ...report.ticket, cancels } : { cancels });
    }
    await party.sync();
    const [venueId] = party.received.slice(heard).flatMap(({ fix }) => dialect.readAnswer(fix!)?.venueId ?? []);
    if (venueId !== undefined && cancels === undefined) scene.labels.set(`{${name}}`, venueId);
  }

  private checkTerms(frame: Frame, terms: Partial<ReportTicket> & { cancels?: string }): void {
    const sent: Readonly<Record<string, string | number | undefined>> = this.dialect.read(frame.fix!);
    for (const [term, value] of Object.entries(terms)) {
      if (term === 'contraType' || sameDecimal(`${value}`, `${sent[term]}`)) continue;
      const cancellation = value === undefined ? 'A new report' : `A cancellation that names the venue's ID, ${value}`;
      const expected = term === 'cancels' ? cancellation : `A report whose ${term} is ${value}`;
      throw new Mismatch({ expected, actual: `${sent[term] ?? 'It gives none'}`, frames: [frame] });
    }
  }
}
