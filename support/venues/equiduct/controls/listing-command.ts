import { z } from 'zod';
import { controlCommand, type ControlCommand } from '../../common/control.js';
import type { Listing } from '../market/listing.js';
import type { Market } from '../market/state.js';
import { InputError } from '../../../input/input-error.js';

/** Reads a command's `symbol` parameter as its listing. */
export function listingNamed(market: Market, symbol: string): Listing {
  const instrument = market.directory.find({ symbol });
  if (typeof instrument === 'string') throw new InputError(instrument);
  return market.listings.get(instrument)!;
}

type Declare = <Shape extends z.ZodRawShape>(
  name: string,
  summary: string,
  shape: Shape,
  run: (listing: Listing, parameters: z.output<z.ZodObject<Shape>>) => unknown,
) => ControlCommand;

/** Declares commands whose first parameter is a symbol. */
export function listingCommand(market: Market): Declare {
  return (name, summary, shape, run) =>
    controlCommand(name, summary, z.object({ symbol: z.string() }).extend(shape), (given) => {
      const parameters = given as Parameters<typeof run>[1] & { symbol: string };
      return run(listingNamed(market, parameters.symbol), parameters);
    });
}
