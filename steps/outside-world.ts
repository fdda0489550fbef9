import { When } from '@cucumber/cucumber';
import type { VenueWorld } from './world.js';

// What happens on other markets, for a venue that follows them.

When(
  'the home market quotes {symbol} at {word} to {word}',
  async function (this: VenueWorld, symbol: string, bids: string, offers: string) {
    await this.scene.control('reference-book', { symbol, bids, offers });
  },
);

When('the home market shows no prices for {symbol}', async function (this: VenueWorld, symbol: string) {
  await this.scene.control('reference-book', { symbol, bids: 'none', offers: 'none' });
});

When(
  /^(?:the home market|([A-Z]{4})) prints a trade of (\d+) (\w+) at (\d+(?:\.\d+)?)$/,
  async function (this: VenueWorld, market: string | null, quantity: number, symbol: string, price: string) {
    await this.scene.control('reference-trade', { symbol, quantity, price, market: market ?? undefined });
  },
);

When(
  /^the home market (open|close)s (\w+) at (\d+(?:\.\d+)?)(?:, filling (\d+) at that price)?$/,
  async function (this: VenueWorld, auction: string, symbol: string, price: string, filled: number | null) {
    await this.scene.control(`home-${auction}`, { symbol, price, filled: filled ?? undefined });
  },
);

When(
  "the home market's state for {symbol} becomes {word}",
  async function (this: VenueWorld, symbol: string, state: string) {
    await this.scene.control('home-state', { symbol, state });
  },
);
