import { z } from 'zod';
import { formatPrice } from '../values/price.js';
import { isoTime } from '../values/time.js';
import type { ControlCommand } from '../venues/common/control.js';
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

export function formOf({ name, summary, parameters }: ControlCommand): ControlForm {
  const { properties = {}, required = [] } = z.toJSONSchema(parameters, { io: 'input', unrepresentable: 'any' });
  const fields = Object.entries(properties as Record<string, z.core.JSONSchema.JSONSchema>).map(([key, field]) => ({
    name: key,
    label: field.description ?? key,
    required: required.includes(key),
    choices: field.type === 'boolean' ? ['true', 'false'] : field.enum?.map(String),
    type: field.type?.toString(),
  }));
  return { name, summary, fields };
}
