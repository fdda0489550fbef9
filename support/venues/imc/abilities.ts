import type { Abilities } from '../common/abilities.js';

export const ABILITIES: Abilities = {
  matching: ['IMC-ORD-06', 'IMC-ORD-08', 'IMC-ORD-11', 'IMC-ORD-12'],
  orders: ['IMC-ORD'],
  'static-data': ['IMC-ORD-04', 'IMC-ORD-09'],
  'market-data': ['IMC-IOI'],
  'other-flows': ['IMC-DC'],
  connectivity: ['FIX', 'IMC-SES'],
  'feed-loss': ['IMC-IOI-03', 'IMC-DC-02'],
  suspension: ['IMC-ORD-15', 'IMC-SES-03'],
  resumption: ['IMC-ORD-15', 'IMC-SES-04'],
};
