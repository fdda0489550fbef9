import type { Frame } from '../../net/frame.js';
import { isSessionMessage } from '../../protocols/fix/standard-fields.js';
import type { InstrumentNames } from '../../venues/common/driver/order-asks.js';
import type { AnswerTo } from '../../venues/common/driver/vocabulary.js';
import { QuoteFills, type QuoteFill } from '../../venues/common/fix/quote-dialect.js';
import { question } from '../member/questions.js';
import { describeLevels, plainPrice } from '../orders/beliefs.js';
import { Parties, THE_MEMBER } from '../parties/parties.js';
import type { Party } from '../parties/party.js';
import type { Scene } from '../scene.js';
import { quoteDialect } from './requests.js';

// What the member believes of its own quotes.

type QuoteState = AnswerTo<'quote-state'>;

export function instrumentCalled({ setup }: Scene, symbol: string): InstrumentNames & { symbol: string } {
  return { symbol, ...setup.orders?.namesOf(symbol) };
}

async function caughtUp(scene: Scene): Promise<Party> {
  const member = scene.prop(Parties).get(THE_MEMBER);
  if (member.connected) await member.sync();
  return member;
}

function history({ frames }: Scene): Frame[] {
  return frames.filter(({ channel, fix }) => channel.watched && fix && !isSessionMessage(fix.msgType));
}

function describeState({ bids, offers }: QuoteState): string {
  return bids.length + offers.length === 0
    ? 'nothing'
    : `bids: ${describeLevels(bids)}; offers: ${describeLevels(offers)}`;
}

export async function expectQuoteState(scene: Scene, symbol: string, truth: QuoteState): Promise<void> {
  await caughtUp(scene);
  const expected = describeState(truth);
  await question(
    scene,
    { ask: 'quote-state', ...instrumentCalled(scene, symbol) },
    (answer) =>
      describeState(answer) === expected
        ? undefined
        : {
            expected: `In ${symbol} the member shows that it quotes ${expected}`,
            actual: `It shows ${describeState(answer)}`,
          },
    () => history(scene),
  );
}

function describeFills(fills: readonly QuoteFill[]): string {
  return fills.map(({ side, quantity, price }) => `${side} ${quantity} at ${plainPrice(price)}`).join(', ') || 'none';
}

/** The member's latest fills as a market maker are those that this scenario sent it and did not cancel. */
export async function expectQuoteFills(scene: Scene, symbol: string): Promise<void> {
  const reported = new QuoteFills(quoteDialect(scene));
  for (const { fix } of (await caughtUp(scene)).received) reported.apply(fix!);
  const truth = reported.in(symbol);
  // One fill alone looks the same whether it was booked once or twice.
  if (truth.length < 2) throw new Error('This step needs a scenario with at least two fills that stand');
  const expected = describeFills(truth);
  await question(
    scene,
    { ask: 'quote-fills', ...instrumentCalled(scene, symbol), latest: truth.length },
    ({ fills }) =>
      describeFills(fills) === expected
        ? undefined
        : {
            expected: `The member's latest trades as a market maker in ${symbol} are ${expected}`,
            actual: `They are ${describeFills(fills)}`,
          },
    () => history(scene),
  );
}
