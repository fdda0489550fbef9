import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { dictionary, FOLDER, timed, withSandbox, withServer } from './tools.js';

async function load(port, { orders, inFlight = 256, kind = 'rest', sessions = 1, instruments = 1 }) {
  const { stdout } = await timed(resolve('bench/build/load'), [port, orders, inFlight, kind, sessions, instruments]);
  return { rate: Number(stdout) };
}

function settingsFor({ sessions = 1, instruments = 1 }) {
  if (sessions === 1 && instruments === 1) return [];
  const figures = { currency: 'EUR', homeMarket: 'XBRU', turnover: 8e6, dailyTrades: 3000, lastClose: '22.46' };
  const settings = {
    logins: Object.fromEntries(Array.from({ length: sessions }, (_, n) => [`S${n}`, { password: 'demo' }])),
    instruments: Array.from({ length: instruments }, (_, n) => ({
      symbol: `I${n}b`,
      isin: `BE${1e9 + n}`,
      ...figures,
    })),
  };
  writeFileSync(join(FOLDER, 'many.yaml'), JSON.stringify(settings));
  return ['--config', 'many.yaml'];
}

function ours(shape) {
  return () =>
    withSandbox(['equiduct', ...settingsFor(shape)], ({ endpoints }) => load(endpoints['order-entry'].port, shape));
}

function beside(shape) {
  const peer = async () =>
    withServer(resolve('bench/build/acknowledge'), [await dictionary()], (port) => load(port, shape));
  return { ours: ours(shape), peer };
}

export const ORDERS = {
  'orders-resting': beside({ orders: 200_000 }),
  'orders-one-at-a-time': beside({ orders: 200_000, inFlight: 1 }),
  'orders-trading': { ours: ours({ orders: 200_000, kind: 'trade' }) },
};

export const ORDERS_AT_SCALE = {
  'scale-2m-orders': { ours: ours({ orders: 2_000_000 }) },
  'scale-100-instruments': { ours: ours({ orders: 200_000, instruments: 100 }) },
  'scale-1000-instruments': { ours: ours({ orders: 200_000, instruments: 1000 }) },
  'scale-10-sessions': { ours: ours({ orders: 200_000, sessions: 10 }) },
  'scale-100-sessions': { ours: ours({ orders: 200_000, sessions: 100 }) },
};
