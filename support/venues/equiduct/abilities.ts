import type { Abilities } from '../common/abilities.js';

export const ABILITIES: Abilities = {
  matching: ['EQ-MAT', 'EQ-TIF', 'EQ-RPT', 'EQ-VBO', 'EQ-DAY', 'EQ-ORD-03', 'EQ-ORD-05', 'EQ-ORD-06', 'EQ-AMD-12'],
  orders: ['EQ-ORD', 'EQ-AMD', 'EQ-ID', 'EQ-QUO'],
  'static-data': ['EQ-REF', 'EQ-MD-03'],
  'market-data': ['EQ-MD', 'EQ-ITCH'],
  'other-flows': ['EQ-TRD', 'EQ-REL'],
  connectivity: ['FIX', 'EQ-SES', 'EQ-SOUP'],
  'cancel-on-disconnect': ['EQ-AMD-16', 'EQ-QUO-17'],
  'feed-loss': ['EQ-SOUP-07', 'EQ-SOUP-08', 'EQ-SOUP-10', 'EQ-MD-18', 'EQ-MD-19'],
  throttles: ['EQ-SES-15'],
  suspension: ['EQ-DAY-14', 'EQ-MD-21', 'EQ-ITCH-20'],
  resumption: ['EQ-DAY-14'],
};
