import { z } from 'zod';
import { InputError } from '../../../input/input-error.js';
import { matching, positivePrice, wholeNumber, words } from '../../../input/scalars.js';
import { parsePrice, price } from '../../../values/price.js';
import { controlCommand, type ControlCommand } from '../../common/control.js';
import { listingCommand } from '../controls/listing-command.js';
import type { Listing } from '../market/listing.js';
import type { Market } from '../market/state.js';
import { rateNameOf } from '../reference/exchange-rates.js';
import { CORPORATE_ACTIONS } from './events.js';
import { HOME_STATES, type ReferenceLevel } from './outside-market.js';

export const mic = matching(/^[A-Z0-9]{4}$/, 'a MIC, such as XBRU');

const LEVEL = /^([1-9]\d{0,9})@(\S+)$/;
const LEVELS = 'expected levels such as 500@22.45,1000@22.44, or one price, or none';

/** A price alone stands for that level with the instrument's usual size. */
const levels = words(
  z.string().refine((text) => (parsePrice(LEVEL.exec(text)?.[2] ?? text) ?? 0n) > 0n, { error: LEVELS }),
);

function readLevels(texts: readonly string[], { instrument }: Listing): ReferenceLevel[] {
  return texts.map((text) => {
    const [, quantity = instrument.referenceSize, at = text] = LEVEL.exec(text) ?? [];
    return { quantity: Number(quantity), price: price(at) };
  });
}

/** The outside world is an input: these commands supply it. */
export function outsideControls(market: Market): ControlCommand[] {
  const command = listingCommand(market);

  const homePrice = (name: string, auction: 'opening' | 'closing'): ControlCommand =>
    command(
      name,
      `Give the home market's ${auction} price, and how much it filled of the interest at exactly that price`,
      { price: positivePrice, filled: wholeNumber().optional() },
      (listing, { price, filled }) => {
        listing.outside[auction] = { price, filledAtPrice: filled };
        market.emit({ type: 'home-price', listing, auction, price, filledAtPrice: filled });
      },
    );

  return [
    command(
      'reference-book',
      "Set a reference market's book, the home market's by default",
      { bids: levels, offers: levels, market: mic.optional() },
      (listing, { bids, offers, market: on = listing.instrument.homeMarket }) => {
        listing.outside.setBook(on, { buy: readLevels(bids, listing), sell: readLevels(offers, listing) });
        market.emit({ type: 'reference-book', listing });
      },
    ),
    command(
      'reference-trade',
      'Print a trade on a reference market, the home market by default',
      { quantity: wholeNumber(1), price: positivePrice, market: mic.optional() },
      (listing, { quantity, price, market: on = listing.instrument.homeMarket }) => {
        const { markets } = listing.outside;
        if (on !== listing.instrument.homeMarket && !markets.includes(on))
          throw new InputError(
            `${on} is not a reference market of ${listing.instrument.symbol}: ${markets.join(', ')}`,
          );
        listing.outside.lastTrade = { mic: on, price, quantity };
        market.emit({ type: 'reference-trade', listing, mic: on, price, quantity });
      },
    ),
    command(
      'reference-markets',
      'Choose the reference markets that count, and how many levels of each',
      { markets: words(mic), depth: wholeNumber(1).optional() },
      (listing, { markets, depth }) => {
        listing.outside.count([...new Set(markets)], depth ?? listing.outside.levelsCounted);
        market.emit({ type: 'reference-book', listing });
      },
    ),
    command('home-state', "Set the home market's state", { state: z.enum(HOME_STATES) }, (listing, { state }) => {
      listing.outside.homeState = state;
      market.emit({ type: 'home-state', listing, state });
    }),
    homePrice('home-open', 'opening'),
    homePrice('home-close', 'closing'),
    command(
      'corporate-action',
      'Announce a corporate action and its ex-date, the next trading day by default',
      { action: z.enum(CORPORATE_ACTIONS), date: z.iso.date({ error: 'expected a date as YYYY-MM-DD' }).optional() },
      (listing, { action, date }) => market.emit({ type: 'corporate-action', listing, action, exDate: date }),
    ),
    controlCommand(
      'exchange-rate',
      "Set what a euro buys of a currency. Wednesday's close records it for the week",
      z.object({
        currency: matching(/^[A-Z]{3}$/, 'a currency code, such as GBP').refine((code) => rateNameOf(code) === code, {
          error: 'expected a currency other than EUR; pence follow GBP',
        }),
        rate: positivePrice,
      }),
      ({ currency, rate }) => market.rates.set(currency, rate),
    ),
  ];
}

/** Puts the outside world back as it was configured. */
export function restoreOutside(market: Market): void {
  for (const listing of market.listings.values()) {
    listing.outside.restore();
    listing.outside.homeState = 'open';
    market.emit({ type: 'reference-book', listing });
  }
}
