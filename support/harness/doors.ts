import { InputError } from '../input/input-error.js';
import { LOOPBACK, type Address } from '../net/network.js';
import type { VenueSetup } from '../venues/common/profile.js';
import type { Login } from '../venues/common/settings.js';
import type { ReadyFile } from './ready-file.js';
import type { VenueHost } from './venue-host.js';

export const HTTP = { name: 'http', port: 9100 };

export interface Listening {
  readonly host: string;
  /** Any free ports, in place of the configured ones. */
  readonly autoPorts: boolean;
}

export const PRIVATE: Listening = { host: LOOPBACK, autoPorts: true };

export function addressFor(setup: VenueSetup, { host, autoPorts }: Listening, door: typeof HTTP): Address {
  return { host, port: autoPorts ? 0 : (setup.settings.ports[door.name] ?? door.port) };
}

/** Opens every endpoint to members, and says where they are. */
export async function openToMembers(
  venue: string,
  host: VenueHost,
  listening: Listening,
  logins: readonly Login[],
): Promise<ReadyFile> {
  const { setup } = host;
  const names = [HTTP, ...setup.endpoints].map(({ name }) => name);
  const stray = Object.keys(setup.settings.ports).find((name) => !names.includes(name));
  if (stray) throw new InputError(`ports.${stray}: there is no such endpoint. There are: ${names.join(', ')}`);
  const doors = await host.openDoors((endpoint) => addressFor(setup, listening, endpoint));
  return {
    venue,
    endpoints: Object.fromEntries(
      setup.endpoints.map(({ name, wire, fix }) => [
        name,
        { protocol: wire.protocol, ...doors.get(name)!, compId: fix?.compId },
      ]),
    ),
    logins: logins.map(({ id, password, roles }) => ({ id, password, roles: [...roles] })),
  };
}
