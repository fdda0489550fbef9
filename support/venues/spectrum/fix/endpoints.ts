import { STANDARD_POLICY } from '../../../protocols/fix/session/policy.js';
import { usernameAndPassword } from '../../common/fix/credentials.js';
import type { FixEndpoint } from '../../common/profile.js';
import { MARKET_DATA_DICTIONARY } from '../market-data/dictionary.js';
import { ORDER_ENTRY_DICTIONARY } from '../order-entry/dictionary.js';

export const ORDER_ENTRY = 'order-entry';
export const MARKET_DATA = 'market-data';

export const MIN_HEARTBEAT = 6;

const shared = { compId: 'SPECTRUM', heartBtInt: MIN_HEARTBEAT, credentials: usernameAndPassword };
const policy = { ...STANDARD_POLICY, testRequests: 3 };

export const MARKET_DATA_FIX: FixEndpoint = {
  ...shared,
  dictionary: MARKET_DATA_DICTIONARY,
  policy: { ...policy, reset: 'require' },
};

/** The two documents disagree on when order entry resets, so a setting chooses. */
export function orderEntryEndpoint(reset: 'weekly' | 'every-logon'): FixEndpoint {
  return {
    ...shared,
    dictionary: ORDER_ENTRY_DICTIONARY,
    policy: { ...policy, reset: reset === 'weekly' ? 'allow' : 'require' },
  };
}
