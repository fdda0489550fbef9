import { z } from 'zod';
import { InputError } from '../../input/input-error.js';
import { positivePrice, wholeNumber } from '../../input/scalars.js';
import { formatPrice } from '../../values/price.js';
import type { Side } from '../../values/quantity.js';
import { clockControl } from '../common/clock-control.js';
import { controlCommand, type ControlCommand } from '../common/control.js';
import { levelsOf } from '../common/market-view.js';
import type { Novelties } from './fix/gateway.js';
import type { Dealer } from './market/dealer.js';
import { CALENDAR, nextMorning } from './market/hours.js';
import { MAIN_ROOM } from './market/indications.js';
import type { Slot } from './market/model.js';

const symbol = z.string();
const side = z.enum(['buy', 'sell']);
const room = z.string().default(MAIN_ROOM);

function indicationControls(dealer: Dealer): ControlCommand[] {
  const { indications, settings } = dealer;

  function slotOf(named: { symbol: string; side: Side; room: string }): Slot {
    const instrument = settings.instruments.get(named.symbol);
    if (!instrument) throw new InputError(`${named.symbol} is not on the Financial Instrument List`);
    if (named.room !== MAIN_ROOM && !settings.logins.some(({ rooms }) => rooms.includes(named.room)))
      throw new InputError(`No login has the quote room ${named.room}`);
    return { instrument, side: named.side, room: named.room };
  }

  return [
    controlCommand('book', "Show an instrument's indications in a room", z.object({ symbol, room }), (named) =>
      levelsOf(side.options.flatMap((each) => indications.at(slotOf({ ...named, side: each })) ?? [])),
    ),
    controlCommand(
      'indicate',
      "Show an indication, in place of the room's present one on that side. The side is IMC's",
      z.object({ symbol, side, quantity: wholeNumber(1), price: positivePrice, room }),
      ({ quantity, price, ...named }) => {
        const slot = slotOf(named);
        const least = slot.instrument.minimumQuantity;
        if (quantity < least) throw new InputError(`The minimum quantity of ${named.symbol} is ${least}`);
        if (dealer.idle) throw new InputError(`Nothing can be indicated now: ${dealer.idle}`);
        indications.show({ ...slot, quantity, price, standing: false });
      },
    ),
    controlCommand('withdraw', 'Cancel an indication', z.object({ symbol, side, room }), (named) =>
      indications.withdraw(slotOf(named)),
    ),
  ];
}

export function marketControls(dealer: Dealer, novelties: Novelties): ControlCommand[] {
  const plain = (name: string, summary: string, run: () => unknown): ControlCommand =>
    controlCommand(name, summary, z.object({}), run);

  function rejectAfterNew({ member }: { member: string }): void {
    if (!dealer.settings.logins.some(({ id }) => id === member)) throw new InputError(`There is no login ${member}`);
    dealer.lateRejections.add(member);
  }

  return [
    clockControl(CALENDAR, dealer.clock),
    ...indicationControls(dealer),
    plain('trades', "List members' trades of today", () => ({
      trades: dealer.trades
        .filter(({ order }) => dealer.settings.logins.includes(order.login))
        .map(({ order, execId, quantity, price }) => ({
          execId,
          login: order.login.id,
          symbol: order.symbol,
          side: order.side,
          quantity,
          price: formatPrice(price),
          capacity: order.capacity ?? 'principal',
        })),
    })),
    plain('hold-orders', 'Acknowledge orders, and leave them open', () => dealer.hold()),
    plain('release-orders', 'Deal with the open orders, and with later ones at once', () => dealer.release()),
    plain('start-outage', 'Cancel open orders and indications, and every new order after its New', () =>
      dealer.setOutage(true),
    ),
    plain('end-outage', 'Show the standing indications, and fill orders again', () => dealer.setOutage(false)),
    controlCommand(
      'reject-after-new',
      "Acknowledge a member's next order, and then reject it",
      z.object({ member: z.string() }),
      rejectAfterNew,
    ),
    plain('add-tags', 'Put two undocumented tags in every application message', () => void (novelties.tags = true)),
    plain('add-parties', 'Put a second party in each side of a drop copy', () => void (novelties.parties = true)),
    plain('new-day', 'End the day, and go on to 10:00 on the next trading day', () =>
      dealer.clock.advanceTo(nextMorning(dealer.clock.now())),
    ),
  ];
}
