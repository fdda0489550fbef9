import type { ReferenceVenue, VenueEnvironment } from '../common/profile.js';
import { marketControls } from './control.js';
import { marketDisplay } from './display.js';
import { DropCopyGateway } from './fix/drop-copy-gateway.js';
import { DROP_COPY, IOI, ORDER_ENTRY, type ImcEndpoints } from './fix/endpoints.js';
import { IoiGateway } from './fix/ioi-gateway.js';
import { OrderGateway } from './fix/order-gateway.js';
import { background } from './market/background.js';
import { Dealer } from './market/dealer.js';
import { nextMorning } from './market/hours.js';
import type { ImcSettings } from './settings.js';

/** The dealer, with its three gateways around it. */
export function startVenue(
  settings: ImcSettings,
  endpoints: ImcEndpoints,
  { marketClock, sessionClock }: VenueEnvironment,
): ReferenceVenue {
  const dealer = new Dealer(settings, marketClock);
  const novelties = { tags: false, parties: false };
  const surroundings = { dealer, clock: sessionClock, novelties };
  const orders = new OrderGateway(endpoints.orders, surroundings);
  const gateways = [
    [ORDER_ENTRY, orders],
    [IOI, new IoiGateway(endpoints.indications, surroundings)],
    [DROP_COPY, new DropCopyGateway(endpoints.dropCopy, surroundings)],
  ] as const;
  let tidying = false;
  dealer.listen(({ type }) => {
    if (type === 'day-ended' && !tidying) for (const [, gateway] of gateways) gateway.endDay();
  });
  return {
    fix: new Map(gateways.map(([name, { acceptor }]) => [name, acceptor])),
    feeds: new Map(),
    display: marketDisplay(dealer),
    background: background(
      dealer,
      gateways.map(([, { acceptor }]) => acceptor),
    ),
    controls: [...marketControls(dealer, novelties), orders.planted.command],
    tidy() {
      novelties.tags = novelties.parties = false;
      orders.planted.clear();
      dealer.lateRejections.clear();
      dealer.cancelHeld('Cancelled by market control');
      dealer.release();
      dealer.setOutage(false);
      // The clock cannot go back to dealing hours, and the member has not been told of a night: its sessions go on.
      tidying = true;
      if (dealer.idle) marketClock.advanceTo(nextMorning(marketClock.now()));
      tidying = false;
      dealer.indications.restore();
    },
  };
}
