import type { VenueProfile } from '../common/profile.js';
import { moldCheck } from './checks/mold.js';
import { soupCheck } from './checks/soup.js';
import { MOLD_WIRE } from './feed/mold-wire.js';
import { MOLDUDP64, MOLDUDP64_REQUEST, SOUPBINTCP } from './feed/names.js';
import { SOUP_DIALECT, SOUP_WIRE } from './feed/soup-wire.js';
import { marketStart } from './market/trading-day.js';
import { readSettings } from './settings.js';
import { simulatedMember } from './simulator/member.js';
import { startVenue } from './venue.js';

const PACK_SETTINGS = `# Your own stocks are added to the built-in ones.
instruments: instruments.csv

# The venue sends its packets to this address, on the port moldudp64 above. Your handler binds it.
moldudp64:
  destination: 127.0.0.1`;

export const nasdaqBx: VenueProfile = {
  name: 'nasdaq-bx',
  title: 'Nasdaq BX',
  specifications: ['NASDAQ OMX BX TotalView-ITCH 4.0f', 'SoupBinTCP 3.00', 'MoldUDP64 1.00'],
  areas: {
    'BX-FMT': 'Data types and time',
    'BX-ADM': 'System events and stock messages',
    'BX-BOOK': 'The order book',
    'BX-TRD': 'Trades, crosses and imbalances',
    'BX-SOUP': 'SoupBinTCP',
    'BX-MOLD': 'MoldUDP64',
  },
  abilities: {
    'static-data': ['BX-ADM-04', 'BX-ADM-06', 'BX-ADM-07'],
    'market-data': ['BX-FMT', 'BX-BOOK', 'BX-TRD'],
    connectivity: ['BX-SOUP', 'BX-MOLD-01', 'BX-MOLD-02'],
    'feed-loss': ['BX-SOUP-04', 'BX-MOLD-03', 'BX-MOLD-04', 'BX-MOLD-05'],
    suspension: ['BX-ADM-03', 'BX-ADM-05'],
  },
  suites: ['nasdaq-bx'],
  faults: async () => (await import('./faults.js')).FAULTS,
  configure(configuration, seated) {
    const settings = readSettings(configuration, seated);
    const { destination, source } = settings.moldudp64;
    return {
      settings,
      logins: settings.logins,
      endpoints: [
        { name: SOUPBINTCP, port: 9151, wire: SOUP_WIRE },
        {
          name: MOLDUDP64,
          port: 9152,
          wire: MOLD_WIRE,
          udp: { role: 'feed', destination, source, requests: MOLDUDP64_REQUEST },
        },
        { name: MOLDUDP64_REQUEST, port: 9153, wire: MOLD_WIRE, udp: { role: 'requests' } },
      ],
      checks: [soupCheck(settings.logins), moldCheck],
      feeds: SOUP_DIALECT,
      pack: { settings: PACK_SETTINGS },
      marketStart,
      start: (environment) => startVenue(settings, environment),
      simulator: simulatedMember,
    };
  },
};
