import { Temporal } from 'temporal-polyfill';
import { MILLISECOND, type Micros } from './time.js';

/** `YYYY-MM-DD`. */
export type LocalDate = string;

/** A market's local time and trading days. Slow: keep it off the path of an order. */
export class Calendar {
  constructor(
    readonly zone: string,
    private readonly holidays: ReadonlySet<LocalDate> = new Set(),
  ) {}

  dateAt(time: Micros): LocalDate {
    const instant = Temporal.Instant.fromEpochMilliseconds(Math.floor(time / MILLISECOND));
    return instant.toZonedDateTimeISO(this.zone).toPlainDate().toString();
  }

  /** The instant of a local time of day, such as `09:00` or `08:59:59`. */
  timeOn(date: LocalDate, timeOfDay: string): Micros {
    const local = Temporal.PlainDateTime.from(`${date}T${timeOfDay}`);
    return Number(local.toZonedDateTime(this.zone).epochNanoseconds / 1000n);
  }

  isTradingDay(date: LocalDate): boolean {
    return Temporal.PlainDate.from(date).dayOfWeek <= 5 && !this.holidays.has(date);
  }

  nextTradingDay(date: LocalDate): LocalDate {
    return this.nearestTradingDay(addDays(date, 1), 1);
  }

  /** Today if it is a trading day, else the last one. */
  latestTradingDay(now: Micros): LocalDate {
    return this.nearestTradingDay(this.dateAt(now), -1);
  }

  private nearestTradingDay(from: LocalDate, direction: 1 | -1): LocalDate {
    let date = from;
    while (!this.isTradingDay(date)) date = addDays(date, direction);
    return date;
  }
}

export function addDays(date: LocalDate, days: number): LocalDate {
  return Temporal.PlainDate.from(date).add({ days }).toString();
}
