import type { Finding } from '../evidence/record.js';
import type { VenueProfile } from '../venues/common/profile.js';
import { configurationOf } from '../venues/registry.js';
import type { Side } from './catalogue.js';
import type { Performance } from './cucumber.js';
import { PRIVATE } from './doors.js';
import { Run } from './run.js';
import { Seating } from './seating.js';
import { FreshStage } from './stages.js';

const SEED = 1;

/** What plain `cucumber-js` plays on: each venue with its default settings, and the simulator in the seat. */
export class Standalone {
  /** What the checks found beside the rules of the scenario that was playing. */
  readonly strayFindings: Finding[] = [];
  private readonly performances = new Map<string, Performance>();
  private readonly seatings: Seating[] = [];

  async performance(profile: VenueProfile, side: Side): Promise<Performance> {
    const key = `${profile.name} ${side}`;
    const known = this.performances.get(key);
    if (known && !known.run.stopped) return known;
    const run = new Run({
      venue: profile.name,
      seed: SEED,
      listener: { found: (each) => this.strayFindings.push(each) },
    });
    const stage =
      side === 'venue'
        ? new FreshStage(profile, configurationOf(profile), () => undefined)
        : await this.seat(profile, run);
    this.performances.set(key, { run, stage });
    return { run, stage };
  }

  async close(): Promise<void> {
    for (const seating of this.seatings.splice(0)) await seating.close();
  }

  private async seat(profile: VenueProfile, run: Run): Promise<Performance['stage']> {
    const setup = profile.configure(configurationOf(profile), true);
    const seating = await Seating.open({ profile, setup, seed: SEED, seat: { kind: 'simulated' }, listening: PRIVATE });
    this.seatings.push(seating);
    return seating.start(run).stage;
  }
}
