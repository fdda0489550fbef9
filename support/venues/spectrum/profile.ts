import { FIX_AREAS } from '../common/fix/areas.js';
import { fixSessionChecks } from '../common/fix/checks/session-checks.js';
import { fixWire } from '../common/fix/wire.js';
import type { VenueProfile } from '../common/profile.js';
import { ABILITIES } from './abilities.js';
import { MARKET_DATA_CHECKS } from './checks/market-data.js';
import { orderEntryChecks } from './checks/order-entry.js';
import { sessionChecks } from './checks/session.js';
import { UNIQUE_ID_CHECKS } from './checks/unique-ids.js';
import { MARKET_DATA, MARKET_DATA_FIX, ORDER_ENTRY, orderEntryEndpoint } from './fix/endpoints.js';
import { CALENDAR, midMorning } from './market/trading-week.js';
import { orderDialect, type Naming } from './order-entry/dialect.js';
import { quoteDialect } from './order-entry/quote-dialect.js';
import { readSettings } from './settings.js';
import { simulatedMember } from './simulator/member.js';
import { startVenue } from './venue.js';

/** The session layer's rules that Spectrum's own documents repeat. */
const RESTATEMENTS = { 'FIX-HDR-01': 'SP-SES-01', 'FIX-VAL-02': 'SP-SES-11', 'FIX-SEQ-06': 'SP-SES-15' };

const RESETS = 'Order entry is set to start again at 1 on every logon';
const WITHOUT_RECOVERY = { 'SP-SES-07': RESETS, 'SP-SES-12': RESETS };

const PACK_SETTINGS = `# Your own instruments are added to the built-in ones.
instruments: instruments.csv

# When order entry's sequence numbers start again at 1: weekly or every-logon.
orderEntryReset: weekly`;

export const spectrum: VenueProfile = {
  name: 'spectrum',
  title: 'Spectrum',
  specifications: ['Spectrum FIX Rules of Engagement', 'Spectrum FIX Rules of Engagement, Market Data 1.4'],
  areas: {
    'SP-SES': 'Sessions and the trading week',
    'SP-PTY': 'Parties',
    'SP-ORD': 'Orders',
    'SP-QUO': 'Quotes',
    'SP-REF': 'Reference data',
    'SP-MD': 'Market data',
    ...FIX_AREAS,
  },
  abilities: ABILITIES,
  restOnSettings: ['SP-SES-02', 'SP-PTY-06', 'SP-ORD-03'],
  suites: ['spectrum', 'fix'],
  faults: async () => (await import('./faults.js')).FAULTS,
  configure(configuration, seated) {
    const settings = readSettings(configuration, seated);
    const orderEntry = orderEntryEndpoint(settings.orderEntryReset);
    const securityIds = new Map(settings.instruments.map(({ symbol, securityId }) => [symbol, securityId]));
    // What market control lists has its symbol as its SecurityID, unless it is given another.
    const nameOf: Naming = (symbol) => ({ symbol, securityId: securityIds.get(symbol) ?? symbol });
    const endpoints = [
      { name: ORDER_ENTRY, port: 9201, fix: orderEntry },
      { name: MARKET_DATA, port: 9202, fix: MARKET_DATA_FIX },
    ];
    return {
      settings,
      logins: settings.logins,
      endpoints: endpoints.map((endpoint) => ({ ...endpoint, wire: fixWire(endpoint.fix.dictionary) })),
      inapplicable: settings.orderEntryReset === 'weekly' ? {} : WITHOUT_RECOVERY,
      checks: [
        ...endpoints.flatMap(({ name, fix }) => fixSessionChecks(name, fix, RESTATEMENTS)),
        ...sessionChecks(settings.logins),
        ...orderEntryChecks(settings),
        ...UNIQUE_ID_CHECKS,
        ...MARKET_DATA_CHECKS,
      ],
      orders: orderDialect(nameOf),
      quotes: quoteDialect(nameOf),
      pack: { settings: PACK_SETTINGS.replace(/weekly$/, settings.orderEntryReset) },
      marketStart: (now) => midMorning(CALENDAR.latestTradingDay(now)),
      start: (environment) => startVenue(settings, orderEntry, environment),
      simulator: (environment) => simulatedMember(environment, orderEntry, nameOf),
    };
  },
};
