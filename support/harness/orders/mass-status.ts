import type { SeatedParty } from '../parties/seated-party.js';
import type { Scene } from '../scene.js';

const ORDER_MASS_STATUS_REQUEST = 'AF';

export async function requestMassStatus(scene: Scene, member: SeatedParty): Promise<void> {
  const from = member.sent.length;
  await scene.member.ask({ ask: 'request-mass-status' }, scene.signal);
  await member.sends(ORDER_MASS_STATUS_REQUEST, from, 'An Order Mass Status Request');
}
