import type { JSX } from 'preact';
import type { About, Level, ShownMarket } from '../protocol.js';
import { Chart } from './chart.js';
import { Control } from './control.js';
import { Card, clockOf, Empty, grouped, Table } from './parts.js';

const TRADES_LISTED = 10;

interface Props {
  readonly about: About;
  readonly market: ShownMarket | undefined;
  readonly symbol: string | undefined;
  readonly choose: (symbol: string) => void;
}

/** Gives all prices as many decimals as the longest has, so that they line up. */
function aligned(market: ShownMarket): ShownMarket {
  const { bids, offers, trades } = market;
  const decimals = Math.max(2, ...[...bids, ...offers, ...trades].map(({ price }) => price.split('.')[1]?.length ?? 0));
  const pad = <T extends Level>(level: T): T => {
    const [whole, fraction = ''] = level.price.split('.');
    return { ...level, price: `${whole}.${fraction.padEnd(decimals, '0')}` };
  };
  return { ...market, bids: bids.map(pad), offers: offers.map(pad), trades: trades.map(pad) };
}

function Book({ bids, offers, status }: ShownMarket): JSX.Element {
  const most = Math.max(...[...bids, ...offers].map(({ quantity }) => quantity));
  const size = (level: Level | undefined, side: string): JSX.Element => (
    <td class={`number depth ${side}`} style={{ '--share': `${(100 * (level?.quantity ?? 0)) / most}%` }}>
      {level && grouped(level.quantity)}
    </td>
  );
  if (bids.length + offers.length === 0)
    return <Empty>The book is empty.{status.trading && ' Send an order, or serve with --market active.'}</Empty>;
  return (
    <Table headings={['Size#', 'Bid#', 'Offer#', 'Size']}>
      {Array.from({ length: Math.max(bids.length, offers.length) }, (_, level) => (
        <tr>
          {size(bids[level], 'bid')}
          <td class="number bid">{bids[level]?.price}</td>
          <td class="number offer">{offers[level]?.price}</td>
          {size(offers[level], 'offer')}
        </tr>
      ))}
    </Table>
  );
}

function Trades({ trades }: ShownMarket): JSX.Element {
  if (trades.length === 0) return <Empty>No trades yet.</Empty>;
  return (
    <Table headings={['Time (UTC)', 'Price#', 'Size#']}>
      {trades
        .slice(-TRADES_LISTED)
        .reverse()
        .map(({ time, price, quantity, cancelled }) => (
          <tr class={cancelled ? 'cancelled' : ''}>
            <td class="quiet">
              {clockOf(time)} {cancelled && 'cancelled'}
            </td>
            <td class="number">{price}</td>
            <td class="number">{grouped(quantity)}</td>
          </tr>
        ))}
    </Table>
  );
}

export function Market({ about, market: given, symbol, choose }: Props): JSX.Element {
  const market = given && given.symbol === symbol ? aligned(given) : undefined;
  return (
    <div class="columns market">
      <div class="stack">
        {symbol === undefined ? (
          <Empty>This venue keeps no order book.</Empty>
        ) : (
          <div class="toolbar">
            <select
              class="large"
              aria-label="Instrument"
              value={symbol}
              onChange={(event) => choose(event.currentTarget.value)}
            >
              {about.symbols.map((each) => (
                <option>{each}</option>
              ))}
            </select>
            <b class="large">{market?.trades.findLast(({ cancelled }) => !cancelled)?.price}</b>
            {market && <span class={market.status.trading ? 'chip good' : 'chip warn'}>{market.status.words}</span>}
          </div>
        )}
        {market && (
          <>
            <Card title="Price">
              <Chart trades={market.trades} />
            </Card>
            <div class="columns">
              <Card title="Book">
                <Book {...market} />
              </Card>
              <Card title="Trades">
                <Trades {...market} />
              </Card>
            </div>
          </>
        )}
      </div>
      <Control controls={about.controls} symbol={symbol} />
    </div>
  );
}
