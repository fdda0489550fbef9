import type { Frame } from '../../net/frame.js';
import type { Levels } from '../../venues/common/driver/market-data-asks.js';
import type { AnswerTo } from '../../venues/common/driver/vocabulary.js';
import { question } from '../member/questions.js';
import { describeLevels } from '../orders/beliefs.js';
import type { Difference } from '../problems.js';
import type { Scene } from '../scene.js';

// What the member believes of the market.

export interface Subject {
  readonly endpoint: string;
  readonly symbol: string;
}

type Book = AnswerTo<'book'>;

function sentOn(scene: Scene, endpoint: string): () => Frame[] {
  return () =>
    scene.frames.filter(
      (frame) => frame.channel.watched && frame.channel.endpoint === endpoint && !frame.channel.wire.isRoutine(frame),
    );
}

function firstDifference(side: string, truth: Levels, answer: Levels, symbol: string): Difference | undefined {
  for (let level = 0; level < Math.max(truth.length, answer.length); level++) {
    const [expected, actual] = [truth, answer].map((levels) => describeLevels(levels.slice(level, level + 1)));
    if (expected !== actual)
      return {
        expected: `${side} level ${level + 1} of ${symbol} is ${expected}`,
        actual: `The member shows ${actual}`,
      };
  }
  return undefined;
}

export function expectBook(scene: Scene, subject: Subject, truth: Book): Promise<void> {
  const { symbol, endpoint } = subject;
  const judge = ({ bids, offers }: Book): Difference | undefined =>
    firstDifference('Bid', truth.bids, bids, symbol) ?? firstDifference('Offer', truth.offers, offers, symbol);
  return question(scene, { ask: 'book', ...subject }, judge, sentOn(scene, endpoint));
}

export function expectVolume(scene: Scene, subject: Subject, truth: number): Promise<void> {
  const expected = `The day's volume in ${subject.symbol} is ${truth}`;
  const judge = ({ volume }: AnswerTo<'volume'>): Difference | undefined =>
    volume === truth ? undefined : { expected, actual: `The member shows ${volume}` };
  return question(scene, { ask: 'volume', ...subject }, judge, sentOn(scene, subject.endpoint));
}

export function expectTradingStatus(scene: Scene, subject: Subject, truth: string): Promise<void> {
  const expected = `The status of ${subject.symbol} is ${truth}`;
  const judge = ({ status }: AnswerTo<'trading-status'>): Difference | undefined =>
    status === truth ? undefined : { expected, actual: `The member shows ${status}` };
  return question(scene, { ask: 'trading-status', ...subject }, judge, sentOn(scene, subject.endpoint));
}

/** The market's own state, which does not pass through the feed that the member reads. */
export async function venueView(scene: Scene, symbol: string): Promise<Book & AnswerTo<'volume'>> {
  return (await scene.control('book', { symbol })) as Book & AnswerTo<'volume'>;
}
