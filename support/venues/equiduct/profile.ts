import { FIX_AREAS } from '../common/fix/areas.js';
import { fixWire } from '../common/fix/wire.js';
import type { VenueProfile } from '../common/profile.js';
import { ABILITIES } from './abilities.js';
import { equiductChecks } from './checks/checks.js';
import { FEED_ENDPOINTS } from './feeds/names.js';
import { ITCHMD_DIALECT, ITCHMD_WIRE } from './feeds/wire.js';
import { Directory } from './market/directory.js';
import { marketStart } from './market/trading-day.js';
import { MARKET_DATA, MARKET_DATA_FIX } from './market-data/endpoint.js';
import { orderDialect } from './order-entry/dialect.js';
import { ORDER_ENTRY, ORDER_ENTRY_FIX } from './order-entry/endpoint.js';
import { relationshipDialect } from './partnerex/dialect.js';
import { quoteDialect } from './quotes/dialect.js';
import { reportDialect } from './reporting/dialect.js';
import { readSettings } from './settings.js';
import { simulatedMember } from './simulator/member.js';
import { startVenue } from './venue.js';

export const equiduct: VenueProfile = {
  name: 'equiduct',
  title: 'Equiduct',
  specifications: [
    'Equiduct FIX Specification 2.8',
    'Equiduct ITCHMD Specification 1.19',
    'Equiduct Trading Rules 2017',
    'Equiduct Market Configuration 2025',
  ],
  areas: {
    'EQ-SES': 'FIX session',
    'EQ-ID': 'Identifiers',
    'EQ-ORD': 'Orders',
    'EQ-TIF': 'Time in force',
    'EQ-AMD': 'Amending and cancelling',
    'EQ-RPT': 'Reports',
    'EQ-MAT': 'Matching',
    'EQ-DAY': 'The trading day',
    'EQ-QUO': 'Quotes',
    'EQ-VBO': 'Trading at the VBBO',
    'EQ-REL': 'PartnerEx relationships',
    'EQ-TRD': 'Trade reporting',
    'EQ-REF': 'Reference data',
    'EQ-MD': 'FIX market data',
    'EQ-SOUP': 'ITCHMD session',
    'EQ-ITCH': 'ITCHMD messages',
    ...FIX_AREAS,
  },
  abilities: ABILITIES,
  restOnSettings: ['EQ-ID-12', 'EQ-SES-03', 'EQ-REF-01', 'EQ-QUO-01', 'EQ-TRD-02'],
  suites: ['equiduct', 'fix'],
  faults: async () => (await import('./faults.js')).FAULTS,
  configure(configuration, seated) {
    const settings = readSettings(configuration, seated);
    const directory = new Directory(settings.instruments);
    const orders = orderDialect(directory, settings.logins);
    const quotes = quoteDialect(directory);
    const reports = reportDialect(directory);
    return {
      settings,
      logins: settings.logins,
      endpoints: [
        { name: ORDER_ENTRY, port: 9101, wire: fixWire(ORDER_ENTRY_FIX.dictionary), fix: ORDER_ENTRY_FIX },
        { name: MARKET_DATA, port: 9102, wire: fixWire(MARKET_DATA_FIX.dictionary), fix: MARKET_DATA_FIX },
        ...FEED_ENDPOINTS.map((name, index) => ({ name, port: 9111 + index, wire: ITCHMD_WIRE })),
      ],
      checks: equiductChecks(settings, directory),
      orders,
      quotes,
      relationships: relationshipDialect,
      reports,
      feeds: ITCHMD_DIALECT,
      pack: {
        settings:
          '# Your own instruments are added to the built-in ones.\ninstruments: instruments.csv\n\n# For a sandbox: who takes whose PartnerEx orders, and how much of each.\n# relationships:\n#   - { customer: BRK1, provider: MM1, symbol: GMBBb, quantity: 5000 }',
      },
      marketStart,
      start: (environment) => startVenue(settings, directory, environment),
      simulator: (environment) => simulatedMember(environment, orders, quotes, reports),
    };
  },
};
