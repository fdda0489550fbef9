import { MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import { present } from '../../protocols/fix/writer.js';
import { question } from '../member/questions.js';
import { OrderRequests } from '../orders/requests.js';
import { Mismatch, NotApplicable } from '../problems.js';
import type { Scene } from '../scene.js';
import { Dialogue } from './dialogue.js';
import { SampleTrades } from './sample-trades.js';

// Orders that the seated member is given at a bad moment.

/** A race, so it is run several times. The checks see whether a number went out twice. */
export async function orderAmidResends(scene: Scene, count: number): Promise<void> {
  const { session, party } = await scene.prop(Dialogue).asVenue();
  const ticket = await scene.prop(SampleTrades).prepare();
  const range = present([
    [Tag.BeginSeqNo, session.inbound.next - 1],
    [Tag.EndSeqNo, 0],
  ]);
  for (let made = 0; made < count; made++) {
    const entered = scene.prop(OrderRequests).enter(party, ticket);
    session.send(MsgType.ResendRequest, range);
    await entered;
  }
}

export async function orderWhileAway(scene: Scene, name: string): Promise<void> {
  const { party } = await scene.prop(Dialogue).asVenue();
  const ticket = await scene.prop(SampleTrades).prepare();
  await party.cut();
  const order = `${name}-${scene.prefix}`;
  try {
    await scene.member.ask(
      { ask: 'new-order', order, ...ticket, ...scene.setup.orders!.namesOf(ticket.symbol) },
      scene.signal,
    );
  } catch (error) {
    throw error instanceof Mismatch ? new NotApplicable('The gateway takes no order while it is disconnected') : error;
  }
}

export function expectQueuedOrder(scene: Scene, name: string): Promise<void> {
  const { heard } = scene.prop(Dialogue).voice;
  return question(scene, { ask: 'order-state', order: `${name}-${scene.prefix}` }, ({ status }) => {
    const arrived = heard.some(({ fix }) => fix!.msgType === MsgType.NewOrderSingle);
    const works = status === 'open' || status === 'filled';
    if (status !== 'pending' && works === arrived) return undefined;
    return {
      expected: `Order ${name} has reached the venue and works, or the member has given it up`,
      actual: `It has ${arrived ? '' : 'not '}reached the venue, and the member shows it as ${status}`,
    };
  });
}
