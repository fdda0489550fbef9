import { Calendar, type LocalDate } from '../../../../values/calendar.js';
import { MINUTE, SECOND, type Micros } from '../../../../values/time.js';
import type { Instrument } from '../instrument.js';
import { CALENDAR } from '../trading-day.js';

// Market Configuration 7, in Central European time. It leaves the other hours to the venue.

/** By the home market's MIC, or under `all`. */
export type Holidays = Readonly<Record<string, readonly LocalDate[]>>;

/** When each thing happens to one instrument on one day. */
export type Plan = Readonly<Partial<Record<Stage, Micros>>>;

export const OPENING_STAGES = ['opening-call', 'opening-freeze', 'opening'] as const;
export const CLOSING_STAGES = [
  'opening-deadline',
  'closing-call',
  'closing-freeze',
  'closing',
  'closing-deadline',
  'post-close',
  'closed',
] as const;

export type Stage =
  (typeof OPENING_STAGES)[number] | 'intraday-halt' | 'intraday-deadline' | (typeof CLOSING_STAGES)[number];

export const DAY_STARTS = '07:00';
export const MAINTENANCE = '22:00';

const EURONEXT = ['XPAR', 'XBRU', 'XAMS', 'XLIS'];
/** These leave continuous trading five minutes before the rest. */
const NORDIC = ['XSTO', 'XHEL', 'XCSE', 'XOSL'];

export class Timetable {
  readonly calendar: Calendar;
  private noon: { readonly date: LocalDate; readonly time: Micros } | undefined;

  constructor(private readonly holidays: Holidays) {
    this.calendar = new Calendar(CALENDAR.zone, new Set(holidays.all));
  }

  /** Summer time changes on Sundays, so one slow conversion serves a whole trading day. */
  timeOn(date: LocalDate, timeOfDay: string): Micros {
    if (this.noon?.date !== date) this.noon = { date, time: CALENDAR.timeOn(date, '12:00') };
    const [hours = 0, minutes = 0, seconds = 0] = timeOfDay.split(':').map(Number);
    return this.noon.time + ((hours - 12) * 60 + minutes) * MINUTE + seconds * SECOND;
  }

  /** Empty on the home market's holiday. */
  planOf({ homeMarket, kind }: Instrument, date: LocalDate): Plan {
    if (this.holidays[homeMarket]?.includes(date)) return {};
    const at = (timeOfDay: string): Micros => this.timeOn(date, timeOfDay);
    const opening = at(kind === 'etf' && EURONEXT.includes(homeMarket) ? '09:04' : '09:00');
    const closingCall = at(NORDIC.includes(homeMarket) ? '17:25' : '17:30');
    const closing = closingCall + 5 * MINUTE;
    return {
      'opening-call': opening - 15 * MINUTE,
      'opening-freeze': opening - SECOND,
      opening,
      ...(homeMarket === 'XETR' && { 'intraday-halt': at('13:00'), 'intraday-deadline': at('13:20') }),
      'opening-deadline': closingCall - MINUTE,
      'closing-call': closingCall,
      'closing-freeze': closing - SECOND,
      closing,
      'closing-deadline': at('17:40:01'),
      'post-close': at('17:45'),
      closed: at('19:00'),
    };
  }
}
