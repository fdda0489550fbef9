import { z } from 'zod';
import { InputError } from '../../../input/input-error.js';
import { positivePrice } from '../../../input/scalars.js';
import { controlCommand, type ControlCommand } from '../../common/control.js';
import { FINAL_STAGES, LIVE_STAGES } from '../../common/driver/reference-asks.js';
import { identifier } from '../market/instrument.js';
import { adjustStrike, refreshStatus, restrict, setStage } from '../market/life-cycle.js';
import { Listing, TRADING_STATUSES } from '../market/listing.js';
import type { Market } from '../market/state.js';
import { CALENDAR, scheduleHours } from '../market/trading-week.js';

export const ofSymbol = z.object({ symbol: z.string() });

function bySymbol(market: Market, symbol: string): Listing | undefined {
  return [...market.listings.values()].find(({ instrument }) => instrument.symbol === symbol);
}

export function listingOf(market: Market, symbol: string): Listing {
  const listing = bySymbol(market, symbol);
  if (!listing) throw new InputError(`There is no instrument ${symbol}`);
  return listing;
}

export function liveListingOf(market: Market, symbol: string): Listing {
  const listing = listingOf(market, symbol);
  if (listing.ending) throw new InputError(`${symbol} has ended (${listing.stage}), and cannot change any more`);
  return listing;
}

export function instrumentControls(market: Market): ControlCommand[] {
  const live = (symbol: string): Listing => liveListingOf(market, symbol);
  return [
    controlCommand('suspend', 'Suspend trading in an instrument', ofSymbol, ({ symbol }) =>
      restrict(market, live(symbol), 'suspended'),
    ),
    controlCommand('resume', 'Let an instrument trade again', ofSymbol, ({ symbol }) => {
      restrict(market, live(symbol), 'open');
      setStage(market, live(symbol), 'listed');
    }),
    controlCommand(
      'trading-status',
      "Set an instrument's SecurityTradingStatus",
      ofSymbol.extend({ status: z.enum(TRADING_STATUSES) }),
      ({ symbol, status }) => restrict(market, live(symbol), status),
    ),
    controlCommand(
      'life-cycle',
      "Move an instrument's SecurityStatus on; price is what a knocked-out or redeemed one settles at",
      ofSymbol.extend({ stage: z.enum([...LIVE_STAGES, ...FINAL_STAGES]), price: positivePrice.optional() }),
      ({ symbol, stage, price }) => setStage(market, live(symbol), stage, price),
    ),
    controlCommand('strike', "Change an instrument's strike", ofSymbol.extend({ strike: positivePrice }), (given) => {
      const listing = live(given.symbol);
      if (listing.strike === undefined) throw new InputError(`${given.symbol} has no strike`);
      adjustStrike(market, listing, given.strike);
    }),
    controlCommand(
      'list',
      'List a new instrument on the terms of another. Its SecurityID is its symbol, unless one is given',
      z.object({
        symbol: identifier,
        like: z.string(),
        securityId: identifier.optional(),
        strike: positivePrice.optional(),
      }),
      ({ symbol, like, securityId = symbol, strike }) => {
        const namesakes = [bySymbol(market, symbol), market.listings.get(securityId)].flatMap((each) => each ?? []);
        if (namesakes.some(({ ending }) => !ending))
          throw new InputError(`An instrument has the symbol ${symbol} or the SecurityID ${securityId} already`);
        const model = listingOf(market, like).instrument;
        const listing = new Listing({
          ...model,
          symbol,
          securityId,
          isin: `DE000NEW${`${market.listings.size}`.padStart(4, '0')}`,
          wkn: undefined,
          issued: market.tradeDate,
          ...(strike !== undefined && { strike, barrier: model.barrier && strike }),
        });
        for (const { instrument } of namesakes) market.listings.delete(instrument.securityId);
        market.listings.set(securityId, listing);
        scheduleHours(market, listing, CALENDAR.dateAt(market.clock.now()));
        refreshStatus(market, listing);
        market.emit({ type: 'definition', listing });
        return { securityId, isin: listing.instrument.isin };
      },
    ),
  ];
}
