import { defineParameterType, Then, When, type DataTable } from '@cucumber/cucumber';
import type { PartyName } from '../support/harness/parties/parties.js';
import { TradeReports, type Deal } from '../support/harness/reports/trade-reports.js';
import { rowsOf } from '../support/harness/tables/cells.js';
import type { VenueWorld } from './world.js';

// Trades agreed away from the venue, and reported to it.

defineParameterType({
  name: 'deal',
  regexp: /a (sale|purchase) of (\d+) (\S+) at ([\d.]+) (?:to|from) (the member|another firm|[A-Z][A-Z0-9]+)/,
  transformer: (kind: string, quantity: string, symbol: string, price: string, contra: string): Deal => ({
    symbol,
    side: kind === 'sale' ? 'sell' : 'buy',
    quantity: Number(quantity),
    price,
    contra,
  }),
  useForSnippets: false,
});

When('{party} reports {string}, {deal}', function (this: VenueWorld, party: PartyName, name: string, deal: Deal) {
  return this.scene.prop(TradeReports).report(party, name, deal);
});

When(
  '{party} reports {string}, {deal}, with:',
  function (this: VenueWorld, party: PartyName, name: string, deal: Deal, table: DataTable) {
    return this.scene.prop(TradeReports).report(party, name, deal, rowsOf(table.raw())[0]);
  },
);

When('{party} cancels report {string}', function (this: VenueWorld, party: PartyName, name: string) {
  return this.scene.prop(TradeReports).cancel(party, name);
});

When(
  '{party} cancels report {string} with:',
  function (this: VenueWorld, party: PartyName, name: string, table: DataTable) {
    return this.scene.prop(TradeReports).cancel(party, name, rowsOf(table.raw())[0]);
  },
);

Then('the member shows report {string} as {word}', function (this: VenueWorld, name: string, status: string) {
  return this.scene.prop(TradeReports).expectState(name, status);
});
