import type { QuoteTerms } from '../../venues/common/driver/quote-asks.js';

// Quotes as scenarios write them: `bid 200 at 22.40, offer price 22.50, tick multiplier 2`.

export const QUOTE_PHRASE = /(?:bid|offer|tick multiplier) [\w., ]*\d/;

export type QuotePhrase = QuoteTerms & { readonly tickMultiplier?: number };

function readPart(part: string): [string, string | number][] {
  const ticks = /^tick multiplier (\d+)$/.exec(part)?.[1];
  if (ticks) return [['tickMultiplier', Number(ticks)]];
  const [, side, both, at, size = both, price = at] =
    /^(bid|offer) (?:(\d+) at ([\d.]+)|size (\d+)|price ([\d.]+))$/.exec(part) ?? [];
  if (!side) throw new Error(`Cannot read the quote in: ${part}`);
  const terms: [string, string | number][] = price ? [[`${side}Price`, price]] : [];
  return size ? [...terms, [`${side}Size`, Number(size)]] : terms;
}

export function readQuotePhrase(text: string): QuotePhrase {
  return Object.fromEntries(text.split(', ').flatMap(readPart));
}
