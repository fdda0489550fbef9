import type { Frame } from '../../net/frame.js';
import { VIEWS, type Levels, type View } from '../../venues/common/driver/market-data-asks.js';
import type { AnswerTo, AskName, AskOf } from '../../venues/common/driver/vocabulary.js';
import { describeLevels, plainPrice } from '../orders/beliefs.js';
import type { Difference } from '../problems.js';
import type { Scene } from '../scene.js';
import { builtLevel } from './level-history.js';
import { marketQuestion } from './market-question.js';

// What the member believes of the market.

export interface Subject {
  readonly endpoint: string;
  readonly symbol: string;
  readonly view?: View;
  readonly size?: string;
}

type Book = AnswerTo<'book'>;

/** What market control's `book` command gives. */
export type VenueView = Book & AnswerTo<'volume'> & { readonly lastTrade?: Levels[number] };

function sentOn(scene: Scene, endpoint: string): Frame[] {
  return scene.frames.filter(
    (frame) => frame.channel.watched && frame.channel.endpoint === endpoint && !frame.channel.wire.isRoutine(frame),
  );
}

/** Asks about one feed, and holds the answer, put into words, against the truth in the same words. */
export function expectBelief<Name extends AskName>(
  scene: Scene,
  ask: AskOf<Name> & { readonly endpoint: string },
  what: string,
  truth: string,
  describe: (answer: AnswerTo<Name>) => string,
): Promise<void> {
  const judge = (answer: AnswerTo<Name>): Difference | undefined =>
    describe(answer) === truth
      ? undefined
      : { expected: `${what} is ${truth}`, actual: `The member shows ${describe(answer)}` };
  return marketQuestion<Name>(scene, ask, judge, () => sentOn(scene, ask.endpoint));
}

/** A wrong answer is shown with its first wrong level, and the messages that built that level. */
export function expectBook(scene: Scene, subject: Subject, truth: Book): Promise<void> {
  const { symbol, endpoint, view = 'depth', size } = subject;
  const name = view === 'depth' ? symbol : `the ${size ? `${size} ` : ''}${VIEWS[view]} of ${symbol}`;
  let prices: string[] = [];
  const compare = (side: string, right: Levels, given: Levels): Difference | undefined => {
    for (let level = 0; level < Math.max(right.length, given.length); level++) {
      const [expected, actual] = [right, given].map((levels) => describeLevels(levels.slice(level, level + 1)));
      if (expected === actual) continue;
      prices = [right, given].flatMap((levels) => levels[level]?.price ?? []);
      return { expected: `${side} level ${level + 1} of ${name} is ${expected}`, actual: `The member shows ${actual}` };
    }
    return undefined;
  };
  const evidence = (): Frame[] => {
    const all = sentOn(scene, endpoint);
    const built = builtLevel(all, prices);
    return built.length > 0 ? built : all;
  };
  return marketQuestion<'book'>(
    scene,
    { ask: 'book', ...subject },
    ({ bids, offers }) => compare('Bid', truth.bids, bids) ?? compare('Offer', truth.offers, offers),
    evidence,
  );
}

export function expectVolume(scene: Scene, subject: Subject, truth: number): Promise<void> {
  const what = `The day's volume in ${subject.symbol}`;
  return expectBelief<'volume'>(scene, { ask: 'volume', ...subject }, what, `${truth}`, ({ volume }) => `${volume}`);
}

export function expectLastTrade(scene: Scene, subject: Subject, truth?: Levels[number]): Promise<void> {
  return expectBelief<'last-trade'>(
    scene,
    { ask: 'last-trade', ...subject },
    `The last trade in ${subject.symbol}`,
    describeLevels(truth ? [truth] : []),
    ({ quantity, price = 'no price' }) => describeLevels(quantity === 0 ? [] : [{ quantity, price }]),
  );
}

/** The reason is judged only where the scenario names one. */
export function expectTradingStatus(scene: Scene, subject: Subject, status: string, reason?: string): Promise<void> {
  const words = (state: string, code?: string): string =>
    reason === undefined ? state : `${state} with reason ${code?.trim() || 'none'}`;
  return expectBelief<'trading-status'>(
    scene,
    { ask: 'trading-status', ...subject },
    `The status of ${subject.symbol}`,
    words(status, reason),
    (answer) => words(answer.status, answer.reason),
  );
}

/** Only the figures that the scenario names are judged. */
export function expectStatistics(
  scene: Scene,
  subject: Subject,
  truth: Readonly<Record<string, string>>,
): Promise<void> {
  const words = (figures: Readonly<Record<string, string | number | undefined>>): string =>
    Object.keys(truth)
      .map((name) => `${name} ${plainPrice(`${figures[name] ?? '(none)'}`)}`)
      .join(', ');
  const what = `The day so far in ${subject.symbol}`;
  return expectBelief<'statistics'>(scene, { ask: 'statistics', ...subject }, what, words(truth), words);
}

export function expectFeedTime(scene: Scene, endpoint: string, truth: string): Promise<void> {
  const plain = (time: string): string => time.replace(/\.0*$|(?<=\.\d*[1-9])0+$/, '');
  const what = `The time of the latest message on ${endpoint}`;
  return expectBelief<'feed-time'>(scene, { ask: 'feed-time', endpoint }, what, plain(truth), ({ time }) =>
    plain(time),
  );
}

export function expectInstruments(scene: Scene, endpoint: string, truth: readonly string[]): Promise<void> {
  const judge = ({ symbols }: AnswerTo<'instruments'>): Difference | undefined => {
    const missing = truth.find((symbol) => !symbols.includes(symbol));
    const extra = symbols.find((symbol) => !truth.includes(symbol));
    if (missing === undefined && extra === undefined) return undefined;
    return {
      expected: `The member knows the ${truth.length} instruments that ${endpoint} listed`,
      actual: missing === undefined ? `It also has ${extra}` : `It has ${symbols.length}, and not ${missing}`,
    };
  };
  return marketQuestion<'instruments'>(scene, { ask: 'instruments', endpoint }, judge, () => sentOn(scene, endpoint));
}

/** The market's own state, which does not pass through the feed that the member reads. */
export async function venueView(scene: Scene, symbol: string, of?: string): Promise<VenueView> {
  return (await scene.control('book', { symbol, ...(of && { of }) })) as VenueView;
}
