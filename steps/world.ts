import { setDefaultTimeout, setWorldConstructor, World } from '@cucumber/cucumber';
import { Parties } from '../support/harness/parties/parties.js';
import type { Scene } from '../support/harness/scene.js';

export class VenueWorld extends World {
  /** Set before the first step. */
  scene!: Scene;

  get parties(): Parties {
    return this.scene.prop(Parties);
  }
}

setWorldConstructor(VenueWorld);
// Every wait has a deadline of its own, or a person behind it.
setDefaultTimeout(-1);
