import type { Dictionary } from '../../../protocols/fix/dictionary.js';
import { STANDARD_POLICY } from '../../../protocols/fix/session/policy.js';
import { fixWire } from '../../common/fix/wire.js';
import type { Endpoint, FixEndpoint } from '../../common/profile.js';
import type { Role } from '../../common/settings.js';
import type { ImcSettings } from '../settings.js';
import { DROP_COPY_DICTIONARY, IOI_DICTIONARY, ORDER_DICTIONARY } from './dictionaries.js';

export const ORDER_ENTRY = 'order-entry';
export const IOI = 'ioi';
export const DROP_COPY = 'drop-copy';

export interface ImcEndpoint extends Endpoint {
  readonly fix: FixEndpoint;
  /** What a login needs to have a session here. */
  readonly role: Role;
}

export type ImcEndpoints = Readonly<Record<'orders' | 'indications' | 'dropCopy', ImcEndpoint>>;

export function endpointsOf({ logonTooHigh }: ImcSettings): ImcEndpoints {
  // The sections Protocol and Session Logon.
  const policy = {
    ...STANDARD_POLICY,
    unknownFields: 'ignore',
    otherBeginString: 'accept',
    reset: 'first-only',
    sequenceReset: 'disconnect',
    logonTooHigh: logonTooHigh === 'recover' ? 'recover' : 'leave',
  } as const;
  const endpoint = (name: string, port: number, role: Role, dictionary: Dictionary): ImcEndpoint => ({
    name,
    port,
    role,
    wire: fixWire(dictionary),
    fix: { compId: 'IMC', dictionary, policy, heartBtInt: 2, credentials: () => [] },
  });
  return {
    orders: endpoint(ORDER_ENTRY, 9301, 'trader', ORDER_DICTIONARY),
    indications: endpoint(IOI, 9302, 'market-data', IOI_DICTIONARY),
    dropCopy: endpoint(DROP_COPY, 9303, 'drop-copy', DROP_COPY_DICTIONARY),
  };
}
