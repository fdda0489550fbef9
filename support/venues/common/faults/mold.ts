import { MoldClient } from '../../../protocols/moldudp64/client.js';
import { readDownstream, writeDownstream, type Downstream } from '../../../protocols/moldudp64/packets.js';
import { onWire, patch, type Quirk } from './fault.js';

/** A MoldUDP64 client with its private parts in reach. */
export interface OpenMold {
  session: MoldClient['session'];
  next: MoldClient['next'];
  horizon: MoldClient['horizon'];
  askedAt: MoldClient['askedAt'];
  listener: MoldClient['listener'];
}

/** Changes each packet before the client sees it, or loses it. */
export function eachPacket(change: (packet: Downstream, client: OpenMold) => Downstream | undefined): Quirk {
  return onWire((wire, { session }) => {
    if (!(session instanceof MoldClient)) return;
    patch(wire, 'receive', (receive, bytes) => {
      const packet = readDownstream(bytes);
      const changed = typeof packet === 'string' ? undefined : change(packet, session as unknown as OpenMold);
      if (changed) receive(writeDownstream(changed));
    });
  });
}
