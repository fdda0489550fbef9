import type { FixEndpoint } from '../../common/profile.js';
import { ORDER_ENTRY_FIX } from '../order-entry/endpoint.js';
import { MARKET_DATA_DICTIONARY } from './dictionary.js';

export const MARKET_DATA = 'market-data';

export const MARKET_DATA_FIX: FixEndpoint = {
  ...ORDER_ENTRY_FIX,
  compId: 'EQMD',
  dictionary: MARKET_DATA_DICTIONARY,
  // FIX Specification 2.3.5.
  policy: { ...ORDER_ENTRY_FIX.policy, reset: 'require', resendRequest: 'disconnect', resetOnDisconnect: true },
};
