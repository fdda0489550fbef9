import type { AnswerTo } from '../driver/vocabulary.js';
import { asked, type Quirk } from './fault.js';

/** A driver that passes asks on, and answers each question about an order from what it asked for alone. */
export const guessesOrders: Quirk = (bench) => {
  const cancelled = new Set<string>();
  asked('cancel-order', (ask, gateway) => (cancelled.add(ask.order), gateway(ask)))(bench);
  asked('order-state', ({ order }) => ({ status: cancelled.has(order) ? 'cancelled' : 'open', filled: 0 }))(bench);
  asked('fills', () => ({ fills: [] }))(bench);
};

/** A driver that gives for each book its first answer, for ever. */
export const repeatsBooks: Quirk = (bench) => {
  const kept = new Map<string, AnswerTo<'book'>>();
  asked('book', (ask, gateway) => {
    const key = JSON.stringify(ask);
    const book = kept.get(key) ?? gateway(ask);
    kept.set(key, book);
    return book;
  })(bench);
};
