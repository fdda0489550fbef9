import { Then, When, type DataTable } from '@cucumber/cucumber';
import { FeedWatch } from '../support/harness/feeds/feed-watch.js';
import { rowsOf, unescaped } from '../support/harness/tables/cells.js';
import type { VenueWorld } from './world.js';

// What a sequenced feed publishes.

Then('{endpoint} publishes', function (this: VenueWorld, endpoint: string, table: DataTable) {
  return this.scene.prop(FeedWatch).expect(endpoint, rowsOf(table.raw()));
});

Then(
  '{endpoint} publishes for {symbol}',
  function (this: VenueWorld, endpoint: string, symbol: string, table: DataTable) {
    return this.scene.prop(FeedWatch).expect(endpoint, rowsOf(table.raw()), symbol);
  },
);

Then(
  'the {message} messages on {endpoint} are',
  function (this: VenueWorld, name: string, endpoint: string, table: DataTable) {
    return this.scene.prop(FeedWatch).expect(endpoint, rowsOf(table.raw()), undefined, name);
  },
);

Then('{endpoint} publishes no {message}', function (this: VenueWorld, endpoint: string, name: string) {
  return this.scene.prop(FeedWatch).expect(endpoint, [], undefined, name);
});

Then('{endpoint} publishes nothing', function (this: VenueWorld, endpoint: string) {
  return this.scene.prop(FeedWatch).expect(endpoint, []);
});

Then(
  'the last {message} on {endpoint} has these bytes:',
  function (this: VenueWorld, name: string, endpoint: string, table: DataTable) {
    return this.scene.prop(FeedWatch).expectSlices(endpoint, name, rowsOf(table.raw()));
  },
);

When('{endpoint} publishes the bytes {string}', function (this: VenueWorld, endpoint: string, text: string) {
  this.scene.host.venue.feeds.get(endpoint)!.publishRaw(Buffer.from(unescaped(text), 'latin1'));
});

Then(
  '{endpoint} publishes these {message} messages:',
  function (this: VenueWorld, endpoint: string, name: string, table: DataTable) {
    return this.scene.prop(FeedWatch).expect(endpoint, rowsOf(table.raw()), undefined, name);
  },
);
