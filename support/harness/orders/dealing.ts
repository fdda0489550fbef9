import type { Frame } from '../../net/frame.js';
import { Tag } from '../../protocols/fix/standard-fields.js';
import { formatPrice, price, stepOf } from '../../values/price.js';
import { opposite, type Side } from '../../values/quantity.js';
import type { AnswerTo } from '../../venues/common/driver/vocabulary.js';
import { SIDES } from '../../venues/common/fix/order-fields.js';
import { question } from '../member/questions.js';
import { Parties } from '../parties/parties.js';
import type { Party } from '../parties/party.js';
import { Mismatch } from '../problems.js';
import type { Scene } from '../scene.js';
import { describeLevels, plainPrice } from './beliefs.js';
import type { PriceRange } from './random-flow.js';
import { OrderRequests } from './requests.js';

// A venue that deals on its own indications, and what the member believes of those and of its drop copy.

type Indications = AnswerTo<'indications'>;
type Copied = AnswerTo<'copied-trade'>;

const BOTH_SIDES = ['buy', 'sell'] as const;

function shownTo({ received }: Party): () => Frame[] {
  return () => received.filter((frame) => !frame.channel.wire.isRoutine(frame));
}

/** The dealer shows a seeded size and price. */
export async function indicateAtRandom(
  scene: Scene,
  { symbol, low, high }: PriceRange,
  room?: string,
): Promise<{ side: Side; quantity: number; price: string }> {
  const { random } = scene;
  const tick = stepOf(low.split('.')[1]?.length ?? 0);
  const at = price(low) + tick * BigInt(random.between(0, Number((price(high) - price(low)) / tick)));
  const terms = { side: random.pick(BOTH_SIDES), quantity: random.between(500, 9999), price: formatPrice(at) };
  await scene.control('indicate', { symbol, room, ...terms });
  return terms;
}

/** The party meets seeded indications, some of them with more than is shown. */
export async function dealAtRandom(scene: Scene, party: Party, count: number, range: PriceRange): Promise<void> {
  for (let made = 0; made < count; made++) {
    const shown = await indicateAtRandom(scene, range);
    await scene.prop(OrderRequests).enter(party, {
      symbol: range.symbol,
      side: opposite(shown.side),
      quantity: shown.quantity + scene.random.between(-300, 300),
      type: 'limit',
      price: shown.price,
      timeInForce: 'ioc',
    });
  }
}

export async function expectIndications(
  scene: Scene,
  subject: { readonly symbol: string; readonly quoteRoom: string },
  truth: Indications,
): Promise<void> {
  const member = await scene.prop(Parties).member('ioi');
  await member.sync();
  const describe = ({ bids, offers }: Indications): string =>
    `bid ${describeLevels(bids)}, offer ${describeLevels(offers)}`;
  const expected = `The indications for ${subject.symbol} in room ${subject.quoteRoom} are ${describe(truth)}`;
  await question(
    scene,
    { ask: 'indications', ...subject },
    (answer) =>
      describe(answer) === describe(truth) ? undefined : { expected, actual: `The member shows ${describe(answer)}` },
    shownTo(member),
  );
}

function describeCopied({ quantity, side, symbol, price, account }: Copied): string {
  if (quantity === 0) return 'nothing';
  return `${side} ${quantity} ${symbol} at ${price && plainPrice(price)}${account ? ` for account ${account}` : ''}`;
}

/** The truth is what the order session was told, which does not pass through the drop copy. */
export async function expectCopiedTrades(scene: Scene, trader: Party): Promise<void> {
  const member = await scene.prop(Parties).member('drop-copy');
  await member.sync();
  const fills = trader.received.map(({ fix }) => fix!).filter((report) => (report.int(Tag.LastQty) ?? 0) > 0);
  if (fills.length === 0) throw new Mismatch({ expected: `${trader.login.id} has traded`, actual: 'It has not' });
  for (const fill of fills) {
    const execId = fill.get(Tag.ExecID)!;
    const truth = {
      quantity: fill.int(Tag.LastQty)!,
      side: SIDES.get(fill.get(Tag.Side)),
      symbol: fill.get(Tag.Symbol),
      price: fill.get(Tag.LastPx),
    };
    await question(
      scene,
      { ask: 'copied-trade', execId },
      (answer) => {
        // A gateway need not keep accounts.
        const expected = describeCopied({ ...truth, account: answer.account && fill.get(Tag.Account) });
        const actual = describeCopied({ ...answer, account: fill.get(Tag.Account) && answer.account });
        if (expected === actual) return undefined;
        return {
          expected: `Under ExecID ${execId} the member has booked ${expected}`,
          actual: `It has booked ${actual}`,
        };
      },
      () => shownTo(member)().filter(({ fix }) => fix!.get(Tag.ExecID) === execId),
    );
  }
}
