import { formatPrice } from '../values/price.js';
import { isoTime } from '../values/time.js';
import type { ControlCommand } from '../venues/common/control.js';
import { describeControls } from '../venues/common/control-line.js';
import type { MarketDisplay } from '../venues/common/market-display.js';
import type { ControlForm, ShownMarket } from './protocol.js';

export function marketOf(display: MarketDisplay, symbol: string): ShownMarket {
  const trades = display.tape.of(symbol).map(({ time, price, quantity, cancelled = false }) => ({
    time: isoTime(time),
    price: formatPrice(price),
    quantity,
    cancelled,
  }));
  return { symbol, status: display.status(symbol), ...display.depth(symbol), trades };
}

export function formsOf(commands: readonly ControlCommand[]): ControlForm[] {
  return describeControls(commands).map(({ name, summary, parameters }) => ({
    name,
    summary,
    fields: parameters.map((parameter) => ({ ...parameter, label: parameter.name })),
  }));
}
