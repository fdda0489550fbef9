import { STANDARD_POLICY } from '../../../protocols/fix/session/policy.js';
import { usernameAndPassword } from '../../common/fix/credentials.js';
import type { FixEndpoint } from '../../common/profile.js';
import { ORDER_ENTRY_DICTIONARY } from './dictionary.js';

export const ORDER_ENTRY = 'order-entry';

export const ORDER_ENTRY_FIX: FixEndpoint = {
  compId: 'EQTX',
  dictionary: ORDER_ENTRY_DICTIONARY,
  // FIX Specification 2.2.1 and 4.
  policy: { ...STANDARD_POLICY, garbled: 'reject', unknownFields: 'ignore', unknownMessages: 'ignore' },
  heartBtInt: 2,
  credentials: usernameAndPassword,
};
