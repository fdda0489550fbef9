import { formatPrice, price, type Price } from '../../values/price.js';
import type { Party } from '../parties/party.js';
import { Mismatch } from '../problems.js';
import type { Scene } from '../scene.js';
import type { PriceRange } from './random-flow.js';
import { OrderRequests } from './requests.js';

/**
 * Proves a tick size with orders at both ends of a range. Every finer decimal tick divides a half or a fifth of it, so
 * those two must be refused.
 */
export async function expectTickSize(scene: Scene, party: Party, range: PriceRange, tick: Price): Promise<void> {
  const { symbol } = range;
  for (const step of [tick, tick / 2n, tick / 5n]) {
    for (const limit of [price(range.low) + step, price(range.high) - step].map(formatPrice)) {
      const ticket = { symbol, side: 'buy', quantity: 1, type: 'limit', price: limit, timeInForce: 'ioc' } as const;
      const { reports } = await scene.prop(OrderRequests).enter(party, ticket);
      const accepted = reports.some((report) => scene.setup.orders!.readReport(report).status !== 'rejected');
      if (accepted === (step === tick)) continue;
      throw new Mismatch({
        expected: `${symbol} has a tick size of ${formatPrice(tick)} at ${limit}`,
        actual: `An order at that price is ${accepted ? 'accepted' : 'refused'}`,
      });
    }
  }
}
