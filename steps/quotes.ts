import { defineParameterType, Then, When, type DataTable } from '@cucumber/cucumber';
import type { PartyName } from '../support/harness/parties/parties.js';
import { expectQuoteFills, expectQuoteState, instrumentCalled } from '../support/harness/quotes/beliefs.js';
import { QUOTE_PHRASE, readQuotePhrase, type QuotePhrase } from '../support/harness/quotes/phrase.js';
import { QuoteRequests } from '../support/harness/quotes/requests.js';
import { rowsOf, type Row } from '../support/harness/tables/cells.js';
import type { Levels } from '../support/venues/common/driver/market-data-asks.js';
import { quoteEntry, type QuoteEntry, type QuoteTerms } from '../support/venues/common/driver/quote-asks.js';
import type { QuoteAsk } from '../support/venues/common/fix/quote-dialect.js';
import type { VenueWorld } from './world.js';

defineParameterType({ name: 'quote', regexp: QUOTE_PHRASE, transformer: readQuotePhrase, useForSnippets: false });

async function make({ scene, parties }: VenueWorld, name: PartyName, ask: QuoteAsk, row?: Row): Promise<void> {
  await scene.prop(QuoteRequests).make(await parties.ready(name), ask, row);
}

/** Columns are `symbol`, `bidSize`, `bidPrice`, `offerPrice`, `offerSize`, `totalBidSize` and `totalOfferSize`. */
function entriesOf(table: DataTable, symbol?: string): QuoteEntry[] {
  return rowsOf(table.raw()).map((row) => {
    const cells = row.map(([heading, cell]) => [heading, heading.endsWith('Size') ? Number(cell) : cell]);
    return quoteEntry.strict().parse({ symbol, ...Object.fromEntries(cells) });
  });
}

function expectQuoting({ scene }: VenueWorld, symbol: string, entries: readonly QuoteTerms[]): Promise<void> {
  const level = (quantity?: number, price?: string): Levels => (quantity && price ? [{ quantity, price }] : []);
  return expectQuoteState(scene, symbol, {
    bids: entries.flatMap(({ bidSize, bidPrice }) => level(bidSize, bidPrice)),
    offers: entries.flatMap(({ offerSize, offerPrice }) => level(offerSize, offerPrice)),
  });
}

for (const [action, preposition] of [
  ['open', 'with'],
  ['amend', 'to'],
  ['close', 'with'],
] as const) {
  const act = (world: VenueWorld, name: PartyName, symbol: string, terms?: QuotePhrase, row?: Row): Promise<void> =>
    make(world, name, { ask: 'quote', ...instrumentCalled(world.scene, symbol), action, ...terms }, row);
  const pattern = `{party} ${action}s its {symbol} quote`;
  When(pattern, function (this: VenueWorld, name: PartyName, symbol: string) {
    return act(this, name, symbol);
  });
  When(
    `${pattern} ${preposition} {quote}`,
    function (this: VenueWorld, name: PartyName, symbol: string, terms: QuotePhrase) {
      return act(this, name, symbol, terms);
    },
  );
  When(`${pattern} with:`, function (this: VenueWorld, name: PartyName, symbol: string, table: DataTable) {
    return act(this, name, symbol, {}, rowsOf(table.raw())[0]);
  });
}

When('{party} sends a mass quote:', function (this: VenueWorld, name: PartyName, table: DataTable) {
  const entries = entriesOf(table).map((entry) => ({ ...entry, ...instrumentCalled(this.scene, entry.symbol) }));
  return make(this, name, { ask: 'mass-quote', entries });
});

When('{party} cancels its quotes in {symbol}', function (this: VenueWorld, name: PartyName, symbol: string) {
  return make(this, name, { ask: 'cancel-quotes', ...instrumentCalled(this.scene, symbol) });
});

When('{party} asks for the status of its {symbol} quote', function (this: VenueWorld, name: PartyName, symbol: string) {
  return make(this, name, { ask: 'request-quote-status', ...instrumentCalled(this.scene, symbol) });
});

When('{party} asks for the status of all its quotes', function (this: VenueWorld, name: PartyName) {
  return make(this, name, { ask: 'request-quote-status', symbol: '*' });
});

Then('the member shows that it quotes nothing in {symbol}', function (this: VenueWorld, symbol: string) {
  return expectQuoting(this, symbol, []);
});

Then(
  'the member shows that it quotes {symbol} with {quote}',
  function (this: VenueWorld, symbol: string, terms: QuotePhrase) {
    return expectQuoting(this, symbol, [terms]);
  },
);

Then('the member shows that it quotes {symbol} with:', function (this: VenueWorld, symbol: string, table: DataTable) {
  return expectQuoting(this, symbol, entriesOf(table, symbol));
});

Then(
  'the member has booked each fill that it was sent as a market maker in {symbol}, once',
  function (this: VenueWorld, symbol: string) {
    return expectQuoteFills(this.scene, symbol);
  },
);
