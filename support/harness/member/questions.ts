import type { Frame } from '../../net/frame.js';
import { MILLISECOND } from '../../values/time.js';
import type { AnswerTo, AskName, AskOf } from '../../venues/common/driver/vocabulary.js';
import { Mismatch, type Difference } from '../problems.js';
import type { Scene } from '../scene.js';

/** Gives how an answer differs from the truth, if it does. */
export type Verdict<Name extends AskName> = (answer: AnswerTo<Name>) => Difference | undefined;

/**
 * Asks the member what it believes. A real gateway may still be working through what it has read, so a driver is
 * asked again until its time is up.
 */
export async function question<Name extends AskName>(
  scene: Scene,
  ask: AskOf<Name>,
  judge: Verdict<Name>,
  frames?: () => readonly Frame[],
): Promise<void> {
  const { member, time, signal } = scene;
  await time.pause();
  const deadline = member.seat.kind === 'driver' ? time.now() + member.patience('answer') : 0;
  for (let wait = 5 * MILLISECOND; ; wait = Math.min(2 * wait, 500 * MILLISECOND)) {
    const difference = judge(await member.ask(ask, signal));
    if (!difference) return;
    if (time.now() >= deadline) throw new Mismatch({ cause: 'belief', frames: frames?.(), ...difference });
    await time.until(() => false, wait, signal);
  }
}
