import { SECOND } from '../../values/time.js';
import { NotRun } from '../problems.js';
import type { Scene } from '../scene.js';

/** A check's silence is evidence only if the traffic put its rule to the test. A breach fails the scenario by itself. */
export async function expectWatched(scene: Scene): Promise<void> {
  await scene.time.pause();
  const { watcher, scenario } = scene;
  const watched = scenario.rules.filter((rule) => watcher?.rules.has(rule));
  if (watched.length === 0) throw new Error('No check watches a rule of this scenario');
  const untested = (): string[] => watched.filter((rule) => !watcher!.tested.has(rule) && !scene.played.has(rule));
  // A slow member's message may still be on its way.
  const patience = scene.setup.settings.timeouts.answer * SECOND;
  if (!(await scene.time.until(() => untested().length === 0, patience, scene.signal)))
    throw new NotRun(`The member sent nothing that shows ${untested().join(', ')}`);
}
