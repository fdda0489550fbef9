import { NotRun } from '../problems.js';
import type { Scene } from '../scene.js';

/** A check's silence is evidence only if the traffic put its rule to the test. A breach fails the scenario by itself. */
export async function expectWatched(scene: Scene): Promise<void> {
  await scene.time.pause();
  const { watcher, scenario } = scene;
  const watched = scenario.rules.filter((rule) => watcher?.rules.has(rule));
  if (watched.length === 0) throw new Error('No check watches a rule of this scenario');
  const untested = watched.filter((rule) => !watcher!.tested.has(rule) && !scene.played.has(rule));
  if (untested.length > 0) throw new NotRun(`The member sent nothing that shows ${untested.join(', ')}`);
}
