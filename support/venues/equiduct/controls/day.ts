import { z } from 'zod';
import { InputError } from '../../../input/input-error.js';
import { wholeNumber } from '../../../input/scalars.js';
import { formatPrice, type Price } from '../../../values/price.js';
import { SECOND } from '../../../values/time.js';
import { clockControl, readMarketTime } from '../../common/clock-control.js';
import { controlCommand, type ControlCommand } from '../../common/control.js';
import { callAuction, indicativePrice, isUncrossingAuction } from '../market/day/auctions.js';
import { nextMorning, reschedule, resume, startPhase, TIMED_PHASES } from '../market/day/intervention.js';
import { PROVIDER_STATES } from '../market/day/offset-orders.js';
import type { Schedule } from '../market/day/schedule.js';
import type { Listing } from '../market/listing.js';
import { isTrading } from '../market/phase.js';
import type { Market } from '../market/state.js';
import { CALENDAR, setPhase } from '../market/trading-day.js';
import { listingCommand } from './listing-command.js';

function statusOf(listing: Listing): object {
  const { phase } = listing;
  const text = (price?: Price): string | undefined => (price === undefined ? undefined : formatPrice(price));
  const indicative = isTrading(phase) ? undefined : indicativePrice(listing);
  return {
    phase,
    openingPrice: text(listing.openingPrice),
    closingPrice: text(listing.closingPrice),
    auctionPrice: text(indicative?.price),
    auctionVolume: indicative?.volume,
  };
}

/** The clock, the phases and the halts. */
export function dayControls(market: Market, schedule: Schedule): ControlCommand[] {
  const command = listingCommand(market);
  return [
    clockControl(CALENDAR, market.clock),
    controlCommand('new-day', 'End the day, and go on to 10:00 on the next trading day', z.object({}), () =>
      nextMorning(market, schedule),
    ),
    command('status', "Show an instrument's phase, its day's prices and what an auction would trade", {}, statusOf),
    command('phase', 'Start a phase now', { phase: z.enum(TIMED_PHASES) }, (listing, { phase }) =>
      startPhase(market, listing, phase),
    ),
    command(
      'reschedule',
      "Move today's opening, or the start of today's closing, to another time",
      { procedure: z.enum(['opening', 'closing']), to: z.string() },
      (listing, { procedure, to }) => {
        const now = market.clock.now();
        const time = readMarketTime(to, CALENDAR, now);
        const refusal = time < now ? `${to} has passed` : reschedule(schedule, listing, procedure, time);
        if (refusal) throw new InputError(refusal);
        market.clock.advanceTo(now);
      },
    ),
    command('halt', 'Halt trading, but let members manage their orders', {}, (listing) => {
      if (listing.phase === 'closed') throw new InputError(listing.state);
      setPhase(market, listing, 'halted');
    }),
    command('suspend', 'Suspend an instrument', {}, (listing) => setPhase(market, listing, 'suspended')),
    command('resume', 'End a halt or a suspension', {}, (listing) => {
      if (listing.phase === 'halted' || listing.phase === 'suspended') resume(market, schedule, listing);
      else if (listing.phase !== 'continuous') throw new InputError(`${listing.state}: there is nothing to resume`);
    }),
    command(
      'auction',
      'Call an intraday auction, or give the present auction so many more seconds',
      { seconds: wholeNumber(0, 3600).default(30) },
      (listing, { seconds }) => {
        const { phase } = listing;
        if (isUncrossingAuction(phase)) return callAuction(market, listing, phase, seconds * SECOND);
        if (!['continuous', 'halted', 'suspended'].includes(phase)) throw new InputError(listing.state);
        callAuction(market, listing, 'intraday-auction', seconds * SECOND);
      },
    ),
    command(
      'provider',
      'Say how a liquidity provider takes part in the opening and closing, and its limit in euros',
      { member: z.string(), state: z.enum(PROVIDER_STATES), limit: wholeNumber().optional() },
      (listing, { member, state, limit }) => {
        const { allDayProviders, symbol } = listing.instrument;
        if (!allDayProviders.includes(member))
          throw new InputError(`${member} is not registered for the opening of ${symbol}`);
        listing.providerStandings.set(member, { state, limit });
      },
    ),
    command(
      'tick-band',
      "Give the average daily number of transactions that sets an instrument's ticks from the next trading day",
      { dailyTrades: wholeNumber() },
      (listing, { dailyTrades }) => schedule.overnight.changeDailyTrades(listing, dailyTrades),
    ),
  ];
}
