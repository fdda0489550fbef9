import { MILLISECOND, MINUTE, SECOND } from '../../../values/time.js';
import { recur, type Background } from '../../common/background.js';
import { causeDisorder } from '../../common/disorder.js';
import type { Listing } from '../market/listing.js';
import { isAuction, isFreeze, isTrading } from '../market/phase.js';
import type { Quotes } from '../quotes/quotes.js';
import { Crowd, isBackground } from './crowd.js';
import { incidents, type Surroundings } from './incidents.js';

const FAVOURITES = 4;

function isBusy({ phase }: Listing): boolean {
  return isTrading(phase) || (isAuction(phase) && !isFreeze(phase));
}

/** Background firms in every instrument, and the home markets that they follow. */
export function background(surroundings: Surroundings, quotes: Quotes): Background {
  const { market } = surroundings;
  return (mode, random) => {
    const listings = [...market.listings.values()];
    const crowds = new Map(listings.map((listing) => [listing, new Crowd(market, quotes, listing, random)]));
    // However long the list of instruments, those that members last traded get half of the flow.
    let favourites = listings.slice(0, 1);
    const choose = (): Crowd => crowds.get(random.pick(random.chance(50) ? favourites : listings))!;
    const open = (): boolean => listings.some(isBusy);

    market.listen((event) => {
      if (event.type === 'shown' && !isBackground(event.order.owner) && event.order.listing !== favourites[0]) {
        const { listing } = event.order;
        favourites = [listing, ...favourites.filter((each) => each !== listing)].slice(0, FAVOURITES);
      } else if (event.type === 'phase' && isFreeze(event.listing.phase)) {
        const { home } = crowds.get(event.listing)!;
        market.at(market.clock.now() + random.between(2, 30) * SECOND, () => home.endAuction());
      }
    });
    for (const crowd of crowds.values()) {
      market.step(() => crowd.home.endAuction());
      if (isBusy(crowd.listing)) market.step(() => crowd.arrive());
    }
    recur(
      market.clock,
      () => (open() ? random.between(1, 250 * MILLISECOND) : MINUTE),
      () => {
        const crowd = choose();
        if (isBusy(crowd.listing)) market.step(() => crowd.act());
      },
    );
    if (mode === 'disorderly') causeDisorder(market.clock, random, open, incidents(surroundings, random, choose));
  };
}
