import { MoldClient } from '../../../protocols/moldudp64/client.js';
import { SoupBinTcpClient } from '../../../protocols/soupbintcp/client.js';
import { formatPrice, price } from '../../../values/price.js';
import { levelsOf } from '../../common/market-view.js';
import { assembleSimulator } from '../../common/simulator.js';
import type { AskHandlers, Client, MemberSimulator, SimulatorEnvironment } from '../../common/simulator.js';
import { MOLDUDP64, SOUPBINTCP } from '../feed/names.js';
import { formatTimeOfDay } from '../feed/time-of-day.js';
import { Picture, type Print } from './picture.js';

interface Subject {
  readonly endpoint: string;
  readonly symbol: string;
}

const STATUSES: Readonly<Record<string, 'trading' | 'auction'>> = { T: 'trading', Q: 'auction' };

function answers(pictureOf: (endpoint: string) => Picture): AskHandlers {
  const prints = ({ endpoint, symbol }: Subject): Print[] =>
    [...pictureOf(endpoint).prints.values()].filter((print) => print.symbol === symbol);
  return {
    book: ({ endpoint, symbol }) =>
      levelsOf([...pictureOf(endpoint).orders.values()].filter((order) => order.symbol === symbol)),
    'book-order': ({ endpoint, reference }) => {
      const order = pictureOf(endpoint).orders.get(BigInt(reference));
      return order ? { ...order, price: formatPrice(order.price) } : { quantity: 0 };
    },
    'book-queue': (ask) => ({
      references: [...pictureOf(ask.endpoint).orders]
        .filter(([, each]) => each.symbol === ask.symbol && each.side === ask.side && each.price === price(ask.price))
        .map(([reference]) => `${reference}`),
    }),
    volume: (subject) => ({ volume: prints(subject).reduce((sum, { quantity }) => sum + quantity, 0) }),
    'last-trade': (subject) => {
      const last = prints(subject).at(-1);
      return last ? { quantity: last.quantity, price: formatPrice(last.price) } : { quantity: 0 };
    },
    'trading-status': ({ endpoint, symbol }) => {
      const { actions, directory } = pictureOf(endpoint);
      const { tradingState = 'H', reason } = actions.get(symbol) ?? {};
      return { status: directory.has(symbol) ? (STATUSES[tradingState] ?? 'halted') : 'unknown', reason };
    },
    'feed-time': ({ endpoint }) => ({
      time: formatTimeOfDay(pictureOf(endpoint).second, pictureOf(endpoint).nanoseconds),
    }),
    'system-event': ({ endpoint }) => ({ eventCode: pictureOf(endpoint).eventCode }),
    instruments: ({ endpoint }) => ({ symbols: [...pictureOf(endpoint).directory.keys()] }),
    directory: ({ endpoint, symbol }) => {
      const entry = pictureOf(endpoint).directory.get(symbol);
      if (!entry) return {};
      const { marketCategory, financialStatus, roundLotSize, roundLotsOnly } = entry;
      return { marketCategory, financialStatus, roundLotSize, roundLotsOnly: roundLotsOnly === 'Y' };
    },
    participant: ({ endpoint, symbol, mpid }) => {
      const position = pictureOf(endpoint).positions.get(`${mpid} ${symbol}`);
      if (!position) return {};
      const { primaryMarketMaker, marketMakerMode: mode, participantState: state } = position;
      return { primary: primaryMarketMaker === 'Y', mode, state };
    },
    cross: ({ endpoint, symbol }) => {
      const cross = pictureOf(endpoint).crosses.get(symbol);
      return cross && { crossType: cross.crossType, quantity: Number(cross.shares), price: formatPrice(cross.price) };
    },
    imbalance: ({ endpoint, symbol }) => {
      const latest = pictureOf(endpoint).imbalances.get(symbol);
      if (!latest) return {};
      const { crossType, direction, priceVariation } = latest;
      return {
        crossType,
        direction,
        priceVariation,
        paired: Number(latest.paired),
        imbalance: Number(latest.imbalance),
        farPrice: formatPrice(latest.farPrice),
        nearPrice: formatPrice(latest.nearPrice),
        referencePrice: formatPrice(latest.referencePrice),
      };
    },
  };
}

function asClient(client: SoupBinTcpClient | MoldClient): Client {
  return {
    session: client,
    attach: (link) => client.attach(link),
    poll: () => client.poll(),
    logout: () => client.logout(),
    newDay: () => client.forgetSession(),
  };
}

/** A feed handler on both transports, with a picture of the market from each. */
export function simulatedMember(environment: SimulatorEnvironment): MemberSimulator {
  const { login, clock } = environment;
  const [soup, mold] = [new Picture(), new Picture()];
  const clients = new Map([
    [SOUPBINTCP, asClient(new SoupBinTcpClient({ username: login.id, password: login.password }, clock, soup))],
    [MOLDUDP64, asClient(new MoldClient(clock, mold))],
  ]);
  const pictureOf = (endpoint: string): Picture => {
    if (!clients.has(endpoint)) throw new Error(`There is no feed ${endpoint}`);
    return endpoint === SOUPBINTCP ? soup : mold;
  };
  return assembleSimulator(environment, clients, answers(pictureOf));
}
