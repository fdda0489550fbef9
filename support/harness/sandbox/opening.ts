import { z } from 'zod';
import { InputError } from '../../input/input-error.js';
import { Random } from '../../values/random.js';
import { DAY, isoTime, MILLISECOND, type Micros } from '../../values/time.js';
import type { VirtualClock } from '../../values/virtual-clock.js';
import { MARKET_MODES } from '../../venues/common/background.js';
import { runControl } from '../../venues/common/control.js';
import type { ReferenceVenue, VenueSetup } from '../../venues/common/profile.js';

/** All that decides a sandbox's first moment, beside the venue's settings. */
export const opening = z.object({
  seed: z.int(),
  market: z.enum(MARKET_MODES),
  sessionStart: z.int(),
  marketStart: z.int(),
  /** Where the market clock goes from there: an instant, or the venue's local time. */
  at: z.union([z.int(), z.string()]).optional(),
});
export type Opening = z.output<typeof opening>;

const AT = /^(?:(\d{4}-\d\d-\d\d)[ T])?(\d\d:\d\d(?::\d\d(?:\.\d{1,6})?)?)(Z|[+-]\d\d:\d\d)?$/;

/** A venue starts only at 10:00 on a trading day, so any other time is reached from the last such start before it. */
export function startFor(at: string | undefined, setup: VenueSetup, now: Micros): Pick<Opening, 'marketStart' | 'at'> {
  const today = setup.marketStart(now);
  if (at === undefined) return { marketStart: today };
  const [, date = isoTime(today).slice(0, 10), time = '', zone = ''] = AT.exec(at.trim()) ?? [];
  const instant = Date.parse(`${date}T${time}${zone || 'Z'}`) * MILLISECOND;
  if (!(instant > 0 && Number.isSafeInteger(instant)))
    throw new InputError(`--at: expected the venue's local time, such as 17:25 or "2025-06-12 08:55", not "${at}"`);
  const noon = Date.parse(`${zone ? isoTime(instant).slice(0, 10) : date}T12:00Z`) * MILLISECOND;
  const sameDay = setup.marketStart(noon);
  const early = zone ? instant < sameDay : time < '10:00';
  return { marketStart: early ? setup.marketStart(noon - DAY) : sameDay, at: zone ? instant : `${date} ${time}` };
}

export function openMarket(venue: ReferenceVenue, clock: VirtualClock, { at, market, seed }: Opening): void {
  if (typeof at === 'number') clock.advanceTo(at);
  else if (at !== undefined) {
    if (!venue.controls.some(({ name }) => name === 'clock'))
      throw new InputError('--at: this venue has no trading day');
    runControl(venue.controls, { command: 'clock', to: at });
  }
  if (market === 'quiet') return;
  if (!venue.background) throw new InputError(`This venue has no ${market} market`);
  venue.background(market, new Random(seed).fork('background'));
}
