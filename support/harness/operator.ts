import type { Link, Receiver } from '../protocols/link.js';
import { SECOND, type Micros } from '../values/time.js';
import type { VirtualClock } from '../values/virtual-clock.js';
import { runControl } from '../venues/common/control.js';
import type { ReferenceVenue, Service, VenueEnvironment, VenueSetup } from '../venues/common/profile.js';

/** The most real time that one run of the market takes. */
const BUDGET_MS = 25;

/** Every input reaches a reference venue through here, so that a sandbox can write each one down. */
export class Operator {
  readonly venue: ReferenceVenue;
  readonly marketClock: VirtualClock;
  private readonly services: readonly Service[];

  constructor(setup: VenueSetup, environment: VenueEnvironment) {
    this.marketClock = environment.marketClock;
    this.venue = setup.start(environment);
    this.services = [...this.venue.fix.values(), ...this.venue.feeds.values()];
  }

  accept(endpoint: string, link: Link): Receiver {
    return (this.venue.fix.get(endpoint) ?? this.venue.feeds.get(endpoint)!).accept(link);
  }

  poll(): void {
    for (const service of this.services) service.poll();
  }

  control(request: unknown): unknown {
    return runControl(this.venue.controls, request);
  }

  /** At a speed that the machine cannot keep, the market falls behind and members are still served. */
  runMarket(length: Micros): void {
    const { marketClock } = this;
    const [goal, limit] = [marketClock.now() + length, performance.now() + BUDGET_MS];
    while (marketClock.now() < goal && performance.now() < limit)
      this.advanceMarket(Math.min(goal, Math.max(marketClock.nextAlarm, marketClock.now()) + SECOND));
  }

  protected advanceMarket(to: Micros): void {
    this.marketClock.advanceTo(to);
  }
}
