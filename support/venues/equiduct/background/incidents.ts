import type { Random } from '../../../values/random.js';
import { SECOND } from '../../../values/time.js';
import { burst, type Incidents } from '../../common/disorder.js';
import { callAuction } from '../market/day/auctions.js';
import { resume } from '../market/day/intervention.js';
import type { Schedule } from '../market/day/schedule.js';
import type { Market } from '../market/state.js';
import { isReported } from '../market/tape.js';
import { cancelTrade } from '../market/trade-cancellation.js';
import { setPhase } from '../market/trading-day.js';
import type { Crowd } from './crowd.js';

export interface Surroundings {
  readonly market: Market;
  readonly schedule: Schedule;
  /** Each closes all the connections of one endpoint, or of the feeds. */
  readonly outages: readonly (() => void)[];
}

/** Each but the last befalls one instrument in continuous trading, which `choose` picks. */
export function incidents({ market, schedule, outages }: Surroundings, random: Random, choose: () => Crowd): Incidents {
  const later = (change: () => void): unknown => market.at(market.clock.now() + random.between(5, 20) * SECOND, change);
  const befall = (happen: (crowd: Crowd) => unknown) => (): void => {
    const crowd = choose();
    if (crowd.listing.phase === 'continuous') market.step(() => happen(crowd));
  };

  function halt({ listing }: Crowd): void {
    setPhase(market, listing, 'halted');
    later(() => listing.phase === 'halted' && resume(market, schedule, listing));
  }

  function haltAtHome({ listing, home }: Crowd): void {
    home.setState('halted');
    later(() => listing.outside.homeState === 'halted' && home.setState('open'));
  }

  function cancelLatestTrade({ listing }: Crowd): void {
    const { latest } = market.tape.of(listing);
    if (latest && !isReported(latest)) cancelTrade(market, latest);
  }

  return {
    burst: [20, befall((crowd) => burst(market.clock, random, () => market.step(() => crowd.act())))],
    gap: [20, befall((crowd) => crowd.move('gap'))],
    halt: [8, befall(halt)],
    'home-halt': [8, befall(haltAtHome)],
    auction: [10, befall(({ listing }) => callAuction(market, listing, 'intraday-auction', 10 * SECOND))],
    'cancelled-trade': [22, befall(cancelLatestTrade)],
    outage: [12, () => market.step(random.pick(outages))],
  };
}
