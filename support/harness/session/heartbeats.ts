import { MsgType } from '../../protocols/fix/standard-fields.js';
import { SECOND, type Micros } from '../../values/time.js';
import { Mismatch, NotApplicable } from '../problems.js';
import type { Scene } from '../scene.js';
import { expectEnded } from './answers.js';
import { Dialogue } from './dialogue.js';

export function heartbeatInterval(scene: Scene): Micros {
  const { interval } = scene.prop(Dialogue).voice;
  if (interval === 0) throw new NotApplicable('The member logged on with HeartBtInt 0, which turns heartbeats off');
  return interval * SECOND;
}

/** So many heartbeat intervals. Engines look at their timers about once a second, and real machines stall. */
function intervals(scene: Scene, count: number): Micros {
  const slack = scene.time.virtual ? 1 : scene.setup.settings.timeouts.answer / 2;
  return Math.round(count * heartbeatInterval(scene) + slack * SECOND);
}

/** Nothing prompts the subject, and yet it speaks in time. */
export async function expectHeartbeat(scene: Scene): Promise<void> {
  const voice = await scene.prop(Dialogue).speak();
  scene.atEnd(scene.time.onTick(() => voice.keepAlive()));
  const from = voice.heard.length;
  // Any message restarts its timer, as a Heartbeat does.
  const unprompted = (): boolean => voice.heard.length > from;
  await scene.expect(`A Heartbeat after ${voice.interval} idle seconds`, unprompted, intervals(scene, 1.2));
}

export async function expectTestRequest(scene: Scene): Promise<void> {
  const dialogue = scene.prop(Dialogue);
  const { voice } = dialogue;
  const silentSince = scene.time.now();
  const request = await scene.expect(
    `A TestRequest when nothing has come for more than ${voice.interval} seconds`,
    () => dialogue.unread.find(({ fix }) => fix!.msgType === MsgType.TestRequest),
    intervals(scene, 2),
  );
  if (voice.subject === 'venue' && request.time - silentSince < 0.9 * voice.interval * SECOND) {
    throw new Mismatch({ expected: `No TestRequest within ${voice.interval} seconds`, actual: 'It came sooner' });
  }
}

export function expectGivenUp(scene: Scene): Promise<void> {
  const { testRequests } = scene.prop(Dialogue).voice.party.fix.policy;
  return expectEnded(scene, intervals(scene, 2 * (testRequests + 1)));
}
