import type { Frame } from '../../net/frame.js';
import { Tag } from '../../protocols/fix/standard-fields.js';
import { formatPrice, parsePrice } from '../../values/price.js';
import type { Levels } from '../../venues/common/driver/market-data-asks.js';
import type { AnswerTo } from '../../venues/common/driver/vocabulary.js';
import { bookFill } from '../../venues/common/fix/order-fields.js';
import { question } from '../member/questions.js';
import type { Scene } from '../scene.js';
import type { NamedOrder } from './named-orders.js';
import { OrderRequests } from './requests.js';

// What the member believes of its own orders.

type OrderState = AnswerTo<'order-state'>;

/** A price in one spelling, so that 22.50 and 22.5 compare equal. */
export function plainPrice(text: string): string {
  const price = parsePrice(text);
  return price === undefined ? text : formatPrice(price);
}

export function describeLevels(levels: Levels): string {
  return levels.map(({ quantity, price }) => `${quantity} at ${plainPrice(price)}`).join(', ') || 'none';
}

function describeState({ status, filled, quantity, price }: OrderState): string {
  const terms = [quantity !== undefined && `quantity ${quantity}`, price !== undefined && `price ${plainPrice(price)}`];
  return [`${status} with ${filled} filled`, ...terms.filter(Boolean)].join(', ');
}

function history(scene: Scene, { clOrdIds }: NamedOrder): Frame[] {
  const about = ({ fix }: Frame): boolean =>
    clOrdIds.includes(fix?.get(Tag.ClOrdID) ?? fix?.get(Tag.BusinessRejectRefID) ?? '');
  return scene.frames.filter((frame) => frame.channel.watched && (about(frame) || frame.fix?.has(Tag.RefSeqNum)));
}

/** A quantity or price is judged only where the scenario names one and the driver gives one. */
export async function expectOrderState(
  scene: Scene,
  order: NamedOrder,
  truth: OrderState,
  fairReading?: OrderState['status'],
): Promise<void> {
  await order.party.sync();
  const ask = { ask: 'order-state', order: scene.prop(OrderRequests).driverName(order) } as const;
  await question(
    scene,
    ask,
    (answer) => {
      const shared = (term: 'quantity' | 'price'): boolean => truth[term] !== undefined && answer[term] !== undefined;
      const [expected, actual] = [
        truth,
        answer.status === fairReading ? { ...answer, status: truth.status } : answer,
      ].map(({ status, filled, quantity, price }) =>
        describeState({ status, filled, ...(shared('quantity') && { quantity }), ...(shared('price') && { price }) }),
      );
      if (expected === actual) return undefined;
      return { expected: `The member shows order ${order.name} as ${expected}`, actual: `It shows it as ${actual}` };
    },
    () => history(scene, order),
  );
}

export async function expectFills(scene: Scene, order: NamedOrder, truth: Levels): Promise<void> {
  await order.party.sync();
  const expected = describeLevels(truth);
  await question(
    scene,
    { ask: 'fills', order: scene.prop(OrderRequests).driverName(order) },
    ({ fills }) =>
      describeLevels(fills) === expected
        ? undefined
        : {
            expected: `The member's fills for order ${order.name} are ${expected}`,
            actual: `They are ${describeLevels(fills)}`,
          },
    () => history(scene, order),
  );
}

/** The fills that the venue reported and has not cancelled. */
export function reportedFills(scene: Scene, order: NamedOrder): Levels {
  const fills = new Map<string, Levels[number]>();
  for (const report of order.reports) bookFill(fills, scene.setup.orders!.readReport(report).kind, report);
  return [...fills.values()];
}
