import type { FixAcceptor } from '../../../protocols/fix/session/acceptor.js';
import type { Random } from '../../../values/random.js';
import { MILLISECOND, MINUTE, SECOND } from '../../../values/time.js';
import { recur, type Background } from '../../common/background.js';
import { burst, causeDisorder, dropConnections, type Incidents } from '../../common/disorder.js';
import type { Dealer } from './dealer.js';
import { MAIN_ROOM } from './indications.js';
import type { Instrument } from './instrument.js';

/** In tenths of the listed spread. */
const FURTHEST_DRIFT = 300;

/** IMC's pricing in a sandbox. Each instrument keeps its listed spread, and drifts around its listed prices. */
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
