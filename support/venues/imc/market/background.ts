import type { FixAcceptor } from '../../../protocols/fix/session/acceptor.js';
import { opposite } from '../../../values/quantity.js';
import type { Random } from '../../../values/random.js';
import { MILLISECOND, MINUTE, SECOND } from '../../../values/time.js';
import { recur, type Background } from '../../common/background.js';
import { burst, causeDisorder, dropConnections, type Incidents } from '../../common/disorder.js';
import type { ImcLogin } from '../settings.js';
import type { Dealer } from './dealer.js';
import { MAIN_ROOM } from './indications.js';
import type { Instrument } from './instrument.js';

/** In tenths of the listed spread. */
const FURTHEST_DRIFT = 300;

/** No login or client can have a space in its name, so nobody hears of this one's orders. */
const CLIENT: ImcLogin = {
  id: 'background client',
  client: 'background client',
  password: '',
  roles: ['trader'],
  rooms: [MAIN_ROOM],
  limits: {},
};

/** IMC's pricing in a sandbox, and a client that trades on it. Each instrument keeps its listed spread, and drifts around its listed prices. */
class Pricing {
  private readonly drifts = new Map<Instrument, number>();
  private readonly priced: Instrument[];
  private readonly rooms: string[];

  constructor(
    private readonly dealer: Dealer,
    private readonly random: Random,
  ) {
    const { instruments, logins } = dealer.settings;
    this.priced = [...instruments.values()].filter(({ bid, offer }) => bid && offer && bid < offer);
    this.rooms = [...new Set([MAIN_ROOM, ...logins.flatMap(({ rooms }) => rooms)])];
  }

  move(furthest: number): void {
    const { dealer, random } = this;
    if (dealer.idle || this.priced.length === 0) return;
    const instrument = random.pick(this.priced);
    const { bid = 0n, offer = 0n, size, minimumQuantity } = instrument;
    const wanted = (this.drifts.get(instrument) ?? 0) + random.between(-furthest, furthest);
    const drift = Math.max(-FURTHEST_DRIFT, Math.min(FURTHEST_DRIFT, wanted));
    const shift = ((offer - bid) / 10n) * BigInt(drift);
    if (bid + shift <= 0n) return;
    this.drifts.set(instrument, drift);
    const quantity = (): number => Math.max(minimumQuantity, Math.round((size * random.between(2, 15)) / 10));
    // The side that moves away goes first, so that a user never sees the two cross.
    const old = dealer.indications.at({ room: MAIN_ROOM, instrument, side: 'buy' })?.price ?? bid;
    for (const side of bid + shift > old ? (['sell', 'buy'] as const) : (['buy', 'sell'] as const)) {
      const price = (side === 'buy' ? bid : offer) + shift;
      for (const room of this.rooms)
        dealer.indications.show({ room, instrument, side, price, quantity: quantity(), standing: false });
    }
    if (random.chance(25)) this.trade(instrument);
  }

  /** It leaves at least half of the indication for members. */
  private trade(instrument: Instrument): void {
    const { dealer, random } = this;
    const { symbol, currency, minimumQuantity } = instrument;
    const side = random.pick(['buy', 'sell'] as const);
    const met = dealer.indications.at({ room: MAIN_ROOM, instrument, side: opposite(side) })!;
    const most = Math.floor(met.quantity / 2 / minimumQuantity);
    if (most === 0) return;
    const terms = { side, quantity: random.between(1, most) * minimumQuantity, price: met.price };
    dealer.enter({
      login: CLIENT,
      clOrdId: dealer.newId('B'),
      symbol,
      currency,
      timeInForce: 'ioc',
      handlInst: '1',
      ...terms,
    });
  }
}

function incidents(dealer: Dealer, pricing: Pricing, random: Random, acceptors: readonly FixAcceptor[]): Incidents {
  function outage(): void {
    dealer.setOutage(true);
    dealer.clock.at(dealer.clock.now() + 10 * SECOND, () => dealer.setOutage(false));
  }
  return {
    jump: [25, () => pricing.move(FURTHEST_DRIFT / 2)],
    burst: [20, () => burst(dealer.clock, random, () => pricing.move(1))],
    withdrawal: [18, () => dealer.indications.withdrawAll()],
    rejection: [12, () => dealer.lateRejections.add(random.pick(dealer.settings.logins).id)],
    outage: [10, outage],
    disconnect: [15, () => dropConnections(random.pick(acceptors))],
  };
}

export function background(dealer: Dealer, acceptors: readonly FixAcceptor[]): Background {
  return (mode, random) => {
    const pricing = new Pricing(dealer, random);
    recur(
      dealer.clock,
      () => (dealer.phase === 'dealing' ? random.between(MILLISECOND, 500 * MILLISECOND) : MINUTE),
      () => pricing.move(2),
    );
    if (mode === 'disorderly')
      causeDisorder(dealer.clock, random, () => !dealer.idle, incidents(dealer, pricing, random, acceptors));
  };
}
