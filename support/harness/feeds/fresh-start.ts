import { Mismatch, NotRun, Retry, Stop } from '../problems.js';
import { Presence } from '../member/presence.js';
import type { Scene } from '../scene.js';
import { expectBook, venueView, type Subject } from './market-beliefs.js';

// A feed handler builds on the whole day's messages, so what it got wrong stays wrong. Only a new day clears it.

/** Whether the member's beliefs hold. One that cannot be asked is given the benefit of the doubt. */
export async function holds(scene: Scene, beliefs: () => Promise<void>): Promise<boolean> {
  try {
    await beliefs();
    return true;
  } catch (error) {
    if (error instanceof Stop || error instanceof Retry || scene.signal.aborted) throw error;
    if (error instanceof Mismatch || error instanceof NotRun) return error instanceof NotRun;
    throw error;
  }
}

export async function startNewDay(scene: Scene, endpoint: string): Promise<void> {
  await scene.prop(Presence).overnight();
  await scene.member.ready(endpoint, scene.signal);
}

/** Connects the member, on a new day if an earlier scenario has left its book or its trades wrong. */
export async function startInStep(scene: Scene, subject: Subject): Promise<void> {
  const { member } = scene;
  const agrees = async (): Promise<void> => expectBook(scene, subject, await venueView(scene, subject.symbol));
  await scene.prop(Presence).ready(subject.endpoint);
  // A person is not asked twice in every scenario.
  if (member.takeDoubt(subject.endpoint) || (member.seat.kind !== 'attended' && !(await holds(scene, agrees))))
    await startNewDay(scene, subject.endpoint);
}
