import type { JSX } from 'preact';
import type { ShownMarket } from '../protocol.js';
import { Empty } from './parts.js';

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [920, 210, 8, 76, 12, 26];

/** Trade by trade, so that a night takes no room. A price is a float here only to place it on the screen. */
export function Chart({ trades: all }: Pick<ShownMarket, 'trades'>): JSX.Element {
  const trades = all.filter(({ cancelled }) => !cancelled);
  const last = trades.at(-1);
  if (!last) return <Empty>The chart begins with the first trade.</Empty>;
  const byPrice = trades.toSorted((a, b) => +a.price - +b.price);
  const [low, high] = [byPrice[0]!.price, byPrice.at(-1)!.price];
  const x = (index: number): number => LEFT + ((WIDTH - LEFT - RIGHT) * index) / trades.length;
  const y = (price: string): number =>
    TOP + (HEIGHT - TOP - BOTTOM) * (high === low ? 0.5 : (+high - +price) / (+high - +low));
  const path = `M${LEFT} ${y(trades[0]!.price)}${trades.map(({ price }, index) => `V${y(price)}H${x(index + 1)}`).join('')}`;
  const bounds = [low, high].filter((price) => Math.abs(y(price) - y(last.price)) > 14);
  return (
    <svg
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`${trades.length} trades from ${low} to ${high}, the last at ${last.price}`}
    >
      {[...bounds, last.price].map((price) => (
        <g class={price === last.price ? 'last' : ''}>
          <line x1={LEFT} x2={WIDTH - RIGHT} y1={y(price)} y2={y(price)} />
          <text x={WIDTH - RIGHT + 8} y={y(price) + 4}>
            {price}
          </text>
        </g>
      ))}
      <path d={path} />
      <text x={LEFT} y={HEIGHT - 4}>
        {trades[0]!.time.slice(11, 19)}
      </text>
      <text x={WIDTH - RIGHT} y={HEIGHT - 4} text-anchor="end">
        {last.time.slice(11, 19)}
      </text>
    </svg>
  );
}
