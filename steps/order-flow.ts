import { defineParameterType, Given, When, type DataTable } from '@cucumber/cucumber';
import type { VenueWorld } from './world.js';

// The market behind a feed that has no order entry. Market control plays its firms.

const KINDS: Readonly<Record<string, string>> = {
  'as a hidden order': 'hidden',
  'as a flash order': 'flash',
  'for the next cross': 'cross',
};
const STYLES: Readonly<Record<string, string>> = {
  'count down': 'falling',
  'differ only in their high 32 bits': 'high-bits',
  'lie just below 2^64': 'huge',
};

type Named = { readonly order?: string; readonly trade?: string | null };

/** Runs a command, and gives names to the order that it leaves and to its last trade. */
async function act({ scene }: VenueWorld, command: string, parameters: object, names: Named = {}): Promise<void> {
  const outcome = (await scene.control(command, parameters)) as { reference?: string; matches?: string[] } | undefined;
  const values = [outcome?.reference, outcome?.matches?.at(-1)];
  for (const [index, name] of [names.order, names.trade].entries())
    if (name && values[index]) scene.labels.set(`"${name}"`, values[index]);
}

function numberOf({ scene }: VenueWorld, name: string): string {
  const number = scene.labels.get(`"${name}"`);
  if (!number) throw new Error(`No earlier step has left an order or trade "${name}"`);
  return number;
}

defineParameterType({
  name: 'arrival',
  regexp:
    /(buy|sell) (\d+) (\S+) at (?:the market|([\d.]+))(?: (as a \w+ order|for the next cross)|, attributed to (\w+))?/,
  transformer(...terms: (string | null)[]): object {
    const [side, quantity, symbol, price, kind, attribution] = terms.map((term) => term ?? undefined);
    return { symbol, side, quantity, price, kind: kind && (KINDS[kind] ?? kind), attribution };
  },
  useForSnippets: false,
});

When('order {string} arrives to {arrival}', function (this: VenueWorld, order: string, terms: object) {
  return act(this, 'add-order', terms, { order });
});

When('these orders arrive in {symbol}:', async function (this: VenueWorld, symbol: string, table: DataTable) {
  for (const { order, ...cells } of table.hashes()) {
    const terms = Object.entries(cells).filter(([, cell]) => cell !== '' && cell !== 'market');
    await act(this, 'add-order', { symbol, ...Object.fromEntries(terms) }, { order });
  }
});

When(
  /^a (buy|sell)er takes (\d+) (\S+) at ([\d.]+) or better(?: in trade "(\w+)")?$/,
  function (this: VenueWorld, side: string, quantity: string, symbol: string, price: string, trade: string | null) {
    return act(this, 'add-order', { symbol, side, quantity, price, kind: 'immediate' }, { trade });
  },
);

When(
  /^order "(\w+)" trades (\d+)(?: at ([\d.]+))?(?: in trade "(\w+)")?$/,
  function (this: VenueWorld, order: string, quantity: string, price: string | null, trade: string | null) {
    const parameters = { reference: numberOf(this, order), quantity, price: price ?? undefined };
    return act(this, 'execute-order', parameters, { trade });
  },
);

When('order {string} is reduced by {int}', function (this: VenueWorld, order: string, quantity: number) {
  return act(this, 'reduce-order', { reference: numberOf(this, order), quantity });
});

When('order {string} is deleted', function (this: VenueWorld, order: string) {
  return act(this, 'delete-order', { reference: numberOf(this, order) });
});

When(
  /^order "(\w+)" is replaced by (flash )?order "(\w+)" for (\d+) at ([\d.]+)$/,
  function (this: VenueWorld, old: string, flash: string | null, order: string, quantity: string, price: string) {
    return act(this, 'replace-order', { reference: numberOf(this, old), quantity, price, flash: !!flash }, { order });
  },
);

When('trade {string} is broken', function (this: VenueWorld, trade: string) {
  return act(this, 'cancel-trade', { trade: numberOf(this, trade) });
});

When(
  /^(\d+) random ([a-z, -]+) happen in (\S+)$/,
  function (this: VenueWorld, events: string, what: string, symbol: string) {
    const kinds =
      what === 'events'
        ? undefined
        : what
            .split(/, | and /)
            .join()
            .replaceAll(' ', '-');
    return act(this, 'flow', { symbol, events, kinds });
  },
);

Given(/^the next (reference|match) number is (\w+)$/, function (this: VenueWorld, which: string, number: string) {
  return act(this, 'numbering', { [which]: number });
});

Given(
  /^reference and match numbers (count down|differ only .+|lie just .+)$/,
  function (this: VenueWorld, how: string) {
    return act(this, 'numbering', { style: STYLES[how] ?? how });
  },
);

When(
  /^(\S+) is (halted|released for quotation|released for trading)(?: with reason (\w+))?$/,
  function (this: VenueWorld, symbol: string, action: string, reason: string | null) {
    const command = action === 'halted' ? 'suspend' : action.endsWith('quotation') ? 'quote-only' : 'resume';
    return act(this, command, { symbol, reason: reason ?? '' });
  },
);

When(
  /^an emergency market condition (halts trading|allows quotes only|ends)$/,
  function (this: VenueWorld, what: string) {
    return act(this, 'emergency', {
      stage: what === 'ends' ? 'resume' : what === 'halts trading' ? 'halt' : 'quote-only',
    });
  },
);
