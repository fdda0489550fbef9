import { z } from 'zod';
import { wholeNumber } from '../../input/scalars.js';
import { MoldServer } from '../../protocols/moldudp64/server.js';
import { SoupBinTcpServer } from '../../protocols/soupbintcp/server.js';
import { SECOND } from '../../values/time.js';
import { controlCommand, type ControlCommand } from '../common/control.js';
import type { ReferenceVenue, VenueEnvironment } from '../common/profile.js';
import { operationControls } from './controls/operations.js';
import { orderControls } from './controls/orders.js';
import { viewControls } from './controls/views.js';
import { marketDisplay } from './display.js';
import { SOUPBINTCP } from './feed/names.js';
import { Publisher } from './feed/publisher.js';
import { formatTimeOfDay } from './feed/time-of-day.js';
import { background, type Outages } from './market/background.js';
import { setEmergency, setState } from './market/halts.js';
import { deleteOrder } from './market/orders.js';
import { Market } from './market/state.js';
import { spinPositions, startMarket } from './market/trading-day.js';
import type { BxSettings } from './settings.js';

function feedControls(market: Market, soup: SoupBinTcpServer, outages: Outages): ControlCommand[] {
  const counted = z.object({ count: wholeNumber(1).default(1) });
  return [
    controlCommand(
      'feed',
      'Show the session, its next number, and the time of its latest message',
      z.object({}),
      () => ({
        session: soup.sessionId,
        nextSequence: soup.nextSequence,
        hours: market.hours,
        time: formatTimeOfDay(Math.floor(market.lastEventTime / SECOND), (market.lastEventTime % SECOND) * 1000),
      }),
    ),
    controlCommand('disconnect', 'Close every SoupBinTCP connection', z.object({}), () => outages.disconnect()),
    controlCommand('lose-packets', 'Lose the next MoldUDP64 packets that carry messages', counted, ({ count }) =>
      outages.losePackets(count),
    ),
    controlCommand(
      'start-late',
      'Start the next SoupBinTCP login some messages later than it asks',
      counted,
      (given) => {
        soup.skipNext = given.count;
      },
    ),
  ];
}

function tidyMarket(market: Market): void {
  for (const numbers of [market.references, market.matchNumbers])
    [numbers.style, numbers.chosen] = ['rising', undefined];
  if (!market.inSystemHours) return;
  for (const order of market.orders.values()) deleteOrder(market, order);
  if (market.emergency) setEmergency(market, 'resume');
  for (const listing of market.listings.values()) {
    const state = listing.stock.halted ? 'H' : 'T';
    if (listing.state !== state) setState(market, listing, state, '');
    spinPositions(market, listing);
  }
}

/** The market, with its feed on both transports. */
export function startVenue(
  settings: BxSettings,
  { marketClock, sessionClock, random }: VenueEnvironment,
): ReferenceVenue {
  const mold = new MoldServer(sessionClock, settings.moldudp64.packetSize);
  const soup = new SoupBinTcpServer(sessionClock, settings.logins, settings.soupbintcp, mold);
  const market = new Market(settings.stocks, marketClock, new Publisher(soup));
  const outages: Outages = { disconnect: () => soup.disconnectAll(), losePackets: (count) => mold.lose(count) };
  startMarket(market);
  return {
    fix: new Map(),
    feeds: new Map([[SOUPBINTCP, soup]]),
    mold,
    controls: [
      ...operationControls(market),
      ...orderControls(market, random.fork('flow')),
      ...viewControls(market),
      ...feedControls(market, soup, outages),
    ],
    display: marketDisplay(market),
    background: background(market, outages),
    tidy() {
      soup.skipNext = 0;
      market.stocks = settings.stocks;
      tidyMarket(market);
    },
  };
}
