import { defineParameterType, Given, Then, When, type DataTable } from '@cucumber/cucumber';
import { startInStep } from '../support/harness/feeds/fresh-start.js';
import * as Belief from '../support/harness/feeds/market-beliefs.js';
import { listedSymbols, requestInstruments, subscribe, unsubscribe } from '../support/harness/feeds/subscriptions.js';
import { bookOf } from '../support/harness/tables/levels.js';
import { VIEWS, type View } from '../support/venues/common/driver/market-data-asks.js';
import type { VenueWorld } from './world.js';

// The member's market data: what it is asked to subscribe to, and what it then believes.

function viewNamed(words: string): View {
  return (Object.keys(VIEWS) as View[]).find((view) => VIEWS[view] === words)!;
}

defineParameterType({
  name: 'view',
  regexp: /book|top of book|trades|VBBO/,
  transformer: viewNamed,
  useForSnippets: false,
});
defineParameterType({
  name: 'belief',
  regexp: /(?:([A-Z]{3}) )?(book|top of book|VBBO) for ([A-Z][A-Za-z0-9.]*) from ([a-z][a-z0-9-]*)/,
  transformer: (size: string | null, words: string, symbol: string, endpoint: string): Belief.Subject => ({
    endpoint,
    symbol,
    ...(words !== VIEWS.depth && { view: viewNamed(words) }),
    ...(size && { size }),
  }),
  useForSnippets: false,
});

Given(
  'the member starts in step with {endpoint} in {symbol}',
  function (this: VenueWorld, endpoint: string, symbol: string) {
    return startInStep(this.scene, { endpoint, symbol });
  },
);

When(
  'the member subscribes to the {view} of {symbol} on {endpoint}',
  function (this: VenueWorld, view: View, symbol: string, endpoint: string) {
    return subscribe(this.scene, { endpoint, symbol, view });
  },
);

When(
  'the member unsubscribes from the {view} of {symbol} on {endpoint}',
  function (this: VenueWorld, view: View, symbol: string, endpoint: string) {
    return unsubscribe(this.scene, { endpoint, symbol, view });
  },
);

When('the member requests all instruments on {endpoint}', function (this: VenueWorld, endpoint: string) {
  return requestInstruments(this.scene, endpoint);
});

Then('the member knows every instrument that {endpoint} listed', function (this: VenueWorld, endpoint: string) {
  return Belief.expectInstruments(this.scene, endpoint, listedSymbols(this.scene, endpoint));
});

Then("the member's {belief} is", function (this: VenueWorld, subject: Belief.Subject, table: DataTable) {
  return Belief.expectBook(this.scene, subject, bookOf(table.hashes()));
});

Then("the member's {belief} is empty", function (this: VenueWorld, subject: Belief.Subject) {
  return Belief.expectBook(this.scene, subject, { bids: [], offers: [] });
});

Then("the member's {belief} is the venue's", async function (this: VenueWorld, subject: Belief.Subject) {
  const { bids, offers } = await Belief.venueView(this.scene, subject.symbol);
  const depth = subject.view === 'top' ? 1 : Infinity;
  await Belief.expectBook(this.scene, subject, { bids: bids.slice(0, depth), offers: offers.slice(0, depth) });
});

Then(
  "the member's {belief} is the venue's {word} book",
  async function (this: VenueWorld, subject: Belief.Subject, of: string) {
    await Belief.expectBook(this.scene, subject, await Belief.venueView(this.scene, subject.symbol, of));
  },
);

Then(
  "the member's volume for {symbol} from {endpoint} is {int}",
  function (this: VenueWorld, symbol: string, endpoint: string, volume: number) {
    return Belief.expectVolume(this.scene, { endpoint, symbol }, volume);
  },
);

Then(
  "the member's volume for {symbol} from {endpoint} is the venue's",
  async function (this: VenueWorld, symbol: string, endpoint: string) {
    await Belief.expectVolume(this.scene, { endpoint, symbol }, (await Belief.venueView(this.scene, symbol)).volume);
  },
);

Then(
  "the member's last trade for {symbol} from {endpoint} is {int} at {price}",
  function (this: VenueWorld, symbol: string, endpoint: string, quantity: number, price: string) {
    return Belief.expectLastTrade(this.scene, { endpoint, symbol }, { quantity, price });
  },
);

Then(
  "the member's last trade for {symbol} from {endpoint} is the venue's",
  async function (this: VenueWorld, symbol: string, endpoint: string) {
    const { lastTrade } = await Belief.venueView(this.scene, symbol);
    await Belief.expectLastTrade(this.scene, { endpoint, symbol }, lastTrade);
  },
);

Then(
  "the member's statistics for {symbol} from {endpoint} are",
  function (this: VenueWorld, symbol: string, endpoint: string, table: DataTable) {
    return Belief.expectStatistics(this.scene, { endpoint, symbol }, table.hashes()[0]!);
  },
);

Then(
  "the member's status for {symbol} from {endpoint} is {word}",
  function (this: VenueWorld, symbol: string, endpoint: string, status: string) {
    return Belief.expectTradingStatus(this.scene, { endpoint, symbol }, status);
  },
);

Then(
  "the member's status for {symbol} from {endpoint} is {word} with reason {word}",
  function (this: VenueWorld, symbol: string, endpoint: string, status: string, reason: string) {
    return Belief.expectTradingStatus(this.scene, { endpoint, symbol }, status, reason);
  },
);

Then(
  "the member's {belief} shows it as {word} with reason {word}",
  function (this: VenueWorld, subject: Belief.Subject, status: string, reason: string) {
    return Belief.expectTradingStatus(this.scene, subject, status, reason);
  },
);

Then(
  "the member's time for the latest message from {endpoint} is {string}",
  function (this: VenueWorld, endpoint: string, time: string) {
    return Belief.expectFeedTime(this.scene, endpoint, time);
  },
);
