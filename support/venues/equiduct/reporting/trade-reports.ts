import type { Calendar } from '../../../values/calendar.js';
import type { Price } from '../../../values/price.js';
import { MINUTE, type Micros } from '../../../values/time.js';
import type { Alarm } from '../../../values/virtual-clock.js';
import type { Listing } from '../market/listing.js';
import type { Market } from '../market/state.js';
import { weightedPrice } from '../vbbo/calculation.js';
import type { ReportedTerms, ReportedTrade } from './events.js';
import { isLargeInScale, largeInScaleValue, permittedDeferral } from './thresholds.js';

const LATE_AFTER: Micros = MINUTE;
/** The closing and trading at last are over. */
const END_OF_TRADING = '17:45';

interface Standing {
  readonly report: ReportedTrade;
  /** While its publication is deferred. */
  waiting?: Alarm;
}

function isBetween(price: Price, a: Price | undefined, b: Price | undefined): boolean {
  // The consolidated book can be crossed, and then the bid is the higher of the two.
  return a !== undefined && b !== undefined && ((a <= price && price <= b) || (b <= price && price <= a));
}

/** Trading Rules Art. 37(2) v. */
function isAtMarket({ listing, quantity, price }: ReportedTerms): boolean {
  const [bid, offer] = [weightedPrice(listing, 'buy', quantity), weightedPrice(listing, 'sell', quantity)];
  if (isBetween(price, bid?.price, offer?.price)) return true;
  const quoted = listing.resting().filter(({ origin }) => origin === 'quote');
  return quoted.some((one) =>
    quoted.some(
      (other) => one.owner === other.owner && one.side !== other.side && isBetween(price, one.price, other.price),
    ),
  );
}

function publicationTime(terms: ReportedTerms, calendar: Calendar): Micros | undefined {
  const deferral = terms.wantsDeferral ? permittedDeferral(terms) : undefined;
  if (deferral === undefined) return undefined;
  const date = calendar.dateAt(terms.time);
  const end = calendar.timeOn(deferral === 'end-of-next-day' ? calendar.nextTradingDay(date) : date, END_OF_TRADING);
  return typeof deferral === 'number' ? Math.min(terms.time + deferral, end) : end;
}

/** Negotiated trades, from their report to their publication: Trading Rules Art. 37 and 38. */
export class TradeReports {
  /** Instruments under the volume cap of MiFIR Art. 5. */
  readonly capped = new Set<Listing>();
  /** Today's, by ID. Only those can be cancelled. */
  private readonly standing = new Map<string, Standing>();

  constructor(
    private readonly market: Market,
    private readonly calendar: Calendar,
  ) {
    market.on({ 'day-started': () => this.standing.clear() });
  }

  refusal(terms: ReportedTerms): string | undefined {
    const { listing, largeInScale } = terms;
    if (largeInScale && !isLargeInScale(terms))
      return `A trade is large in scale from EUR ${largeInScaleValue(listing)}`;
    if (!largeInScale && this.capped.has(listing))
      return `${listing.instrument.symbol} is under a volume cap: only trades that are large in scale can be reported`;
    if (terms.portfolio || isAtMarket(terms)) return undefined;
    return "The price is outside the volume-weighted spread and every market maker's quote";
  }

  /** A member's own report of today, unless it has been cancelled. */
  find(owner: string, id: string): ReportedTrade | undefined {
    const report = this.standing.get(id)?.report;
    return report?.owner === owner ? report : undefined;
  }

  /** `replaced` is cancelled first. */
  accept(owner: string, terms: ReportedTerms, replaced?: ReportedTrade): ReportedTrade {
    const { market } = this;
    const now = market.clock.now();
    const amends = replaced !== undefined && this.cancel(replaced);
    const due = publicationTime(terms, this.calendar) ?? now;
    const timing = due > now ? 'deferred' : now - terms.time > LATE_AFTER && !amends ? 'late' : 'immediate';
    const standing: Standing = { report: { ...terms, id: market.ids.feedId('T'), owner, timing, amends } };
    const publish = (): void => {
      standing.waiting = undefined;
      market.emit({ type: 'reported', report: standing.report });
    };
    this.standing.set(standing.report.id, standing);
    if (timing === 'deferred') standing.waiting = market.at(due, publish);
    else publish();
    return standing.report;
  }

  /** Returns whether the trade had been published. One that had not never is. */
  cancel(report: ReportedTrade): boolean {
    const { waiting } = this.standing.get(report.id)!;
    this.standing.delete(report.id);
    if (waiting) waiting.cancel();
    else this.market.emit({ type: 'report-cancelled', report });
    return !waiting;
  }
}
