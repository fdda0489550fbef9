import type { Abilities } from '../common/abilities.js';

export const ABILITIES: Abilities = {
  matching: ['SP-ORD-08', 'SP-ORD-12', 'SP-QUO-09', 'SP-QUO-11'],
  orders: ['SP-ORD', 'SP-QUO', 'SP-PTY'],
  'static-data': ['SP-REF-03', 'SP-REF-05', 'SP-REF-06', 'SP-REF-08', 'SP-REF-12'],
  'market-data': ['SP-MD'],
  'other-flows': ['SP-ORD-19', 'SP-ORD-20', 'SP-ORD-21', 'SP-ORD-22'],
  connectivity: ['SP-SES', 'FIX'],
  'cancel-on-disconnect': ['SP-SES-12'],
  'feed-loss': ['SP-SES-06', 'SP-MD-04'],
  throttles: ['SP-SES-13'],
  suspension: ['SP-REF-01', 'SP-REF-12', 'SP-REF-14'],
  resumption: ['SP-REF-01', 'SP-REF-14'],
};
