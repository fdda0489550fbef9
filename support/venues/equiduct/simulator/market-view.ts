import type { AnswerTo, AskOf } from '../../common/driver/vocabulary.js';
import type { AskHandlers } from '../../common/simulator.js';

/** One instrument's trades that stand, by execution ID. */
export class Trades {
  private readonly standing = new Map<string, { quantity: number; price: string }>();

  get volume(): number {
    return [...this.standing.values()].reduce((sum, { quantity }) => sum + quantity, 0);
  }

  get last(): AnswerTo<'last-trade'> {
    return [...this.standing.values()].at(-1) ?? { quantity: 0 };
  }

  has(id: string): boolean {
    return this.standing.has(id);
  }

  add(id: string, quantity: number, price: string): void {
    this.standing.set(id, { quantity, price });
  }

  cancel(id: string): void {
    this.standing.delete(id);
  }
}

/** What the simulator has built from one source of market data. */
export interface MarketView {
  book(ask: AskOf<'book'>): AnswerTo<'book'>;
  trades(symbol: string): Trades;
  status(ask: AskOf<'trading-status'>): AnswerTo<'trading-status'>;
}

export function viewHandlers(views: ReadonlyMap<string, MarketView>): AskHandlers {
  const from = (endpoint: string): MarketView => {
    if (!views.has(endpoint)) throw new Error(`${endpoint} carries no market data`);
    return views.get(endpoint)!;
  };
  return {
    book: (ask) => from(ask.endpoint).book(ask),
    volume: ({ endpoint, symbol }) => ({ volume: from(endpoint).trades(symbol).volume }),
    'last-trade': ({ endpoint, symbol }) => from(endpoint).trades(symbol).last,
    'trading-status': (ask) => from(ask.endpoint).status(ask),
  };
}
