import type { Frame } from '../../net/frame.js';
import { sameDecimal } from '../../values/price.js';

const PRICE = /^(price|MDEntryPx)$/i;
const IDENTIFIER = /^MDEntryID$|order(Id|Ref)/i;

interface Entry {
  readonly ids: string[];
  price?: string;
}

/** A feed's message is one entry. In FIX each entry starts at its MDEntryID. */
function entriesOf(frame: Frame): Entry[] {
  const entries: Entry[] = [{ ids: [] }];
  for (const { name, value } of frame.channel.wire.decode(frame).fields) {
    if (IDENTIFIER.test(name) && frame.fix) entries.push({ ids: [value] });
    else if (IDENTIFIER.test(name)) entries.at(-1)!.ids.push(value);
    else if (PRICE.test(name)) entries.at(-1)!.price = value;
  }
  return entries;
}

/** The messages that put an order or entry at one of these prices, and those that touched it while it was there. */
export function builtLevel(frames: readonly Frame[], prices: readonly string[]): Frame[] {
  const there = new Set<string>();
  return frames.filter((frame) => {
    let touches = false;
    for (const { ids, price } of frame.kind === 'message' ? entriesOf(frame) : []) {
      const arrives = price !== undefined && prices.some((each) => sameDecimal(each, price));
      touches ||= (arrives && ids.length > 0) || ids.some((id) => there.has(id));
      for (const id of price === undefined ? [] : ids) there[arrives ? 'add' : 'delete'](id);
    }
    return touches;
  });
}
