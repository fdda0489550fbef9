import fc from 'fast-check';
import { InputError } from '../../support/input/input-error.js';

// Random commands for GMBBb. Prices are in cents, and a few lie beyond the price tolerance.

const FIRMS = ['BRK1', 'BRK2', 'MM1', 'MM2'];
export const euros = (cents) => `${Math.trunc(cents / 100)}.${`${cents % 100}`.padStart(2, '0')}`;

const weighted = (...choices) => fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const sometimes = (arbitrary) => weighted([5, fc.constant(undefined)], [1, arbitrary]);
const price = weighted([30, fc.integer({ min: 2240, max: 2252 })], [1, fc.constantFrom(2120, 2370)]).map(euros);
const quantity = fc.integer({ min: 1, max: 1200 });
const fixed = (value) => fc.constant(value);

const terms = weighted(
  [8, fc.record({ 40: fixed('2'), 44: price, 111: sometimes(fc.integer({ min: 40, max: 300 })) })],
  [2, fc.record({ 40: fixed('1'), 20001: sometimes(fixed('Y')) })],
  [2, fc.record({ 40: fixed('P'), 18: fc.constantFrom('P', 'R'), 211: fc.constantFrom('0', '0.01', '-0.015') })],
  [1, fc.record({ 40: fixed('K') })],
  [2, fc.record({ 40: fc.constantFrom('3', '4'), 44: price, 99: price, 20004: sometimes(fixed('Y')) })],
);
const order = fc.record({
  firm: fc.constantFrom(...FIRMS),
  terms,
  rest: fc.record({
    54: fc.constantFrom('1', '2'),
    38: quantity,
    59: fc.constantFrom('0', '0', '0', '0', '1', '1', '2', '3', '4', '5', '7'),
    2362: sometimes(fixed('DESK')),
    57: sometimes(fixed('PARTNEREX')),
  }),
});
const amendment = fc.record({ back: fc.nat(8), quantity: fc.option(quantity, { freq: 2 }), price });
const quote = fc.record({
  maker: fc.constantFrom('MM1', 'MM2'),
  bid: fc.integer({ min: 2238, max: 2250 }),
  spread: fc.integer({ min: 1, max: 6 }),
  size: fc.integer({ min: 100, max: 600 }),
});

const control = (command, parameters = {}) =>
  fc.record(parameters).map((values) => ({ command, parameters: { symbol: 'GMBBb', ...values } }));
const phases = ['pre-open', 'opening-call', 'opening-freeze', 'closing-call', 'closing-freeze', 'post-close'];
const controls = weighted(
  [5, control('reference-book', { bids: price, offers: price })],
  [4, control('reference-trade', { quantity, price })],
  [3, control('phase', { phase: fc.constantFrom(...phases) })],
  [3, control('phase', { phase: fixed('continuous') })],
  [2, control('home-open', { price, filled: sometimes(quantity) })],
  [2, control('home-close', { price, filled: sometimes(quantity) })],
  [2, control('home-state', { state: fc.constantFrom('auction', 'open', 'open') })],
  [1, control('provider', { member: fc.constantFrom('MM1', 'MM2'), state: fc.constantFrom('unavailable', 'silent') })],
  [3, fc.constantFrom('auction', 'halt', 'suspend', 'resume', 'resume').chain((command) => control(command))],
  [5, fc.constantFrom('+6s', '+40s', '+40s', '+4h').map((to) => ({ command: 'clock', parameters: { to } }))],
  [1, fixed({ command: 'new-day', parameters: {} })],
);

export const commands = fc.array(
  weighted(
    [12, fc.record({ order })],
    [3, fc.record({ amendment })],
    [1, fc.record({ quote })],
    [5, fc.record({ control: controls })],
  ),
  { minLength: 60, maxLength: 160, size: 'max' },
);

/** Plays the commands, and calls `look` after each. Market control may refuse one, as the gateway may. */
export function play(floor, stream, look = () => undefined) {
  const sent = [];
  floor.control('relationship', { customer: 'BRK1', provider: 'MM1', symbol: 'GMBBb', quantity: 500 });
  for (const firm of FIRMS) floor.stayOn(firm);
  stream.forEach(({ order, amendment, quote, control }, index) => {
    const common = { 11: `C${index}`, 55: 'GMBBb' };
    if (order) {
      sent.push({ ...order, clOrdId: common[11] });
      floor.send(order.firm, 'D', { ...common, ...order.terms, ...order.rest, 528: 'P' });
    } else if (amendment) {
      const target = sent.at(-1 - amendment.back);
      const report = floor.reports.findLast((each) => each.get(11) === target?.clOrdId);
      if (!target || !report) return;
      const fields = { ...common, 37: report.get(37), 54: target.rest[54], 38: amendment.quantity ?? 1 };
      const changes = { 40: target.terms[40], 44: target.terms[40] === '2' ? amendment.price : undefined };
      floor.send(target.firm, amendment.quantity ? 'G' : 'F', { ...fields, ...(amendment.quantity && changes) });
    } else if (quote) {
      const { maker, bid, spread, size } = quote;
      floor.send(maker, 'S', {
        55: 'GMBBb',
        276: 'A',
        132: euros(bid),
        133: euros(bid + spread),
        134: size,
        135: size,
      });
    } else {
      try {
        floor.control(control.command, control.parameters);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }
    // A report that waits for a logon would otherwise be missed.
    for (const firm of FIRMS) floor.stayOn(firm);
    look();
  });
}
