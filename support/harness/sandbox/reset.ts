import { z } from 'zod';
import { InputError } from '../../input/input-error.js';
import { wholeNumber } from '../../input/scalars.js';
import { Random } from '../../values/random.js';
import { MILLISECOND } from '../../values/time.js';
import { controlCommand, type ControlCommand } from '../../venues/common/control.js';
import type { VenueHost } from '../venue-host.js';
import { openMarket, type Opening } from './opening.js';

/** For `run --target`, which starts each scenario with it. `done` is called after each reset. */
export function resetControl(host: VenueHost, opening: Opening, done: () => void): ControlCommand {
  const { speed } = host;
  return controlCommand(
    'reset',
    'Forget everything and start again. With a date, start on that day with the market clock stopped',
    z.object({ date: z.iso.date().optional(), seed: wholeNumber(0, 2 ** 32 - 1).default(opening.seed) }),
    ({ date, seed }) => {
      const day = (date === undefined ? Date.now() : Date.parse(`${date}T12:00:00Z`)) * MILLISECOND;
      if (!(day > 0 && Number.isSafeInteger(day)))
        throw new InputError('reset: date: expected a year from 1970 to 2254');
      host.restart({ random: new Random(seed), marketStart: host.setup.marketStart(day) });
      host.speed = date === undefined ? speed : 0;
      if (date === undefined) openMarket(host.venue, host.marketClock, { ...opening, seed, at: undefined });
      done();
    },
  );
}
