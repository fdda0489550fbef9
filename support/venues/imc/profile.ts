import { FIX_AREAS } from '../common/fix/areas.js';
import type { VenueProfile } from '../common/profile.js';
import { ABILITIES } from './abilities.js';
import { orderChecks } from './checks/orders.js';
import { sessionChecks } from './checks/sessions.js';
import { orderDialect } from './fix/dialect.js';
import { endpointsOf } from './fix/endpoints.js';
import { marketStart } from './market/hours.js';
import { readSettings } from './settings.js';
import { simulatedMember } from './simulator/member.js';
import { startVenue } from './venue.js';

const PACK_SETTINGS = `# The Financial Instrument List. Your own instruments are added to the built-in ones.
instruments: instruments.csv

# Indications and drop copies give GBP for an instrument priced in pence. With true they give GBp, as orders do.
penceEverywhere: false`;

export const imc: VenueProfile = {
  name: 'imc',
  title: 'IMC Trading System',
  specifications: ['IMC Technical Specification Guide 1.9'],
  areas: {
    'IMC-SES': 'Sessions',
    'IMC-ORD': 'Orders',
    'IMC-IOI': 'Indications of interest',
    'IMC-DC': 'Drop copy',
    ...FIX_AREAS,
  },
  abilities: ABILITIES,
  restOnSettings: ['IMC-ORD-04', 'IMC-ORD-08', 'IMC-ORD-09'],
  suites: ['imc', 'fix'],
  faults: async () => (await import('./faults.js')).FAULTS,
  configure(configuration, seated) {
    const settings = readSettings(configuration, seated);
    const endpoints = endpointsOf(settings);
    const orders = orderDialect(settings.instruments);
    return {
      settings,
      logins: settings.logins,
      endpoints: Object.values(endpoints),
      checks: [...sessionChecks(settings, endpoints), ...orderChecks(settings)],
      orders,
      pack: { settings: PACK_SETTINGS },
      marketStart,
      start: (environment) => startVenue(settings, endpoints, environment),
      simulator: (environment) => simulatedMember(environment, endpoints, orders),
    };
  },
};
