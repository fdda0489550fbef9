import { z } from 'zod';
import type { Introduction } from '../../evidence/record.js';
import { causeOf } from '../../input/input-error.js';
import type { Network } from '../../net/network.js';
import type { SessionTime } from '../../net/session-time.js';
import { ASKS, definitionOf, type AskName } from '../../venues/common/driver/vocabulary.js';
import type { VenueSetup } from '../../venues/common/profile.js';
import type { Login } from '../../venues/common/settings.js';
import type { MemberSimulator } from '../../venues/common/simulator.js';
import type { ReadyFile } from '../ready-file.js';
import { joinFeed } from './datagram-link.js';
import type { Seat } from './seat.js';

const ANY_ASK = z.object({ ask: z.string() });

/** The built-in member on real sockets. It knows of the venue only what the ready file says. */
export class SimulatedSeat implements Seat {
  readonly kind = 'simulated';
  private readonly simulator: MemberSimulator;
  readonly close: () => void;

  constructor(setup: VenueSetup, { endpoints, logins }: ReadyFile, network: Network, time: SessionTime) {
    this.simulator = setup.simulator({
      clock: time,
      login: logins[0] as Login,
      dial: (endpoint, attach, ended) => {
        const udp = setup.endpoints.find(({ name }) => name === endpoint)?.udp;
        if (udp?.role === 'feed') {
          const addresses = { feed: endpoints[endpoint]!, requests: endpoints[udp.requests]! };
          return void joinFeed(network.datagrams, addresses, attach, ended);
        }
        network.dial(
          endpoints[endpoint]!,
          (connection) => {
            const receiver = attach(connection);
            connection.bind({
              receive: (bytes) => receiver.receive(bytes),
              closed() {
                receiver.closed();
                ended();
              },
            });
          },
          ended,
        );
      },
    });
    this.close = time.onTick(() => this.simulator.poll());
  }

  introduce(): Promise<Introduction> {
    return Promise.resolve({ gateway: 'venuecert member simulator', simulated: true });
  }

  ask(ask: unknown): Promise<object> {
    return Promise.resolve(this.answer(ask));
  }

  /** The answer to any ask of the driver protocol, without its `id`. */
  answer(request: unknown): object {
    try {
      const name = ANY_ASK.parse(request).ask as AskName;
      const handler = Object.hasOwn(ASKS, name) && (this.simulator.handlers[name] as (ask: object) => object | void);
      if (!handler) return { unsupported: true };
      return handler({ ask: name, ...definitionOf(name).request.parse(request) }) || {};
    } catch (error) {
      return { error: causeOf(error) };
    }
  }
}
