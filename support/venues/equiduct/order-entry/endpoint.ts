import { STANDARD_POLICY } from '../../../protocols/fix/session/policy.js';
import type { FixEndpoint } from '../../common/profile.js';
import { ORDER_ENTRY_DICTIONARY, Tag } from './dictionary.js';

export const ORDER_ENTRY = 'order-entry';

export const ORDER_ENTRY_FIX: FixEndpoint = {
  compId: 'EQTX',
  dictionary: ORDER_ENTRY_DICTIONARY,
  // FIX Specification 2.2.1 and 4.
  policy: { ...STANDARD_POLICY, garbled: 'reject', unknownFields: 'ignore', unknownMessages: 'ignore' },
  heartBtInt: 2,
  credentials: ({ id, password }) => [
    [Tag.Username, id],
    [Tag.Password, password],
  ],
};
