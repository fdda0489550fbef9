import type { Frame } from '../../net/frame.js';
import type { AskName, AskOf } from '../../venues/common/driver/vocabulary.js';
import { Presence } from '../member/presence.js';
import { question, type Verdict } from '../member/questions.js';
import { Mismatch } from '../problems.js';
import type { Scene } from '../scene.js';

/**
 * A question about market data. A wrong book or volume would stay wrong, and fail every later scenario. So after a
 * wrong answer the member gets a clean start: a new FIX session, or a new day on a feed.
 */
export async function marketQuestion<Name extends AskName>(
  scene: Scene,
  ask: AskOf<Name> & { readonly endpoint: string },
  judge: Verdict<Name>,
  frames: () => readonly Frame[],
): Promise<void> {
  try {
    await question<Name>(scene, ask, judge, frames);
  } catch (error) {
    if (error instanceof Mismatch && error.difference.cause === 'belief') {
      const presence = scene.prop(Presence);
      const cleanStart = scene.host.venue.fix.has(ask.endpoint) ? presence.cut(ask.endpoint) : presence.overnight();
      // The wrong answer is the finding, whether or not the member can start again.
      await cleanStart.catch(() => undefined);
    }
    throw error;
  }
}
