import { MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import { DAY, HOUR } from '../../values/time.js';
import { FIX_AREAS } from '../common/fix/areas.js';
import { messageCheck } from '../common/fix/checks/message-check.js';
import { fixSessionChecks } from '../common/fix/checks/session-checks.js';
import { FixClient } from '../common/fix/client.js';
import { Trader } from '../common/fix/trader.js';
import { fixWire } from '../common/fix/wire.js';
import type { VenueProfile } from '../common/profile.js';
import { assembleSimulator } from '../common/simulator.js';
import { setupFor } from './audit.js';
import { orderDialect } from './dialect.js';
import { endpointOf, hasCredentials, ORDER_ENTRY } from './endpoint.js';
import { packSettings } from './pack.js';
import { readSettings } from './settings.js';
import { PlainVenue } from './venue.js';

export const plainFix: VenueProfile = {
  name: 'fix',
  title: 'Plain FIX',
  specifications: ['FIX Session Layer Test Cases, June 2020'],
  areas: { ...FIX_AREAS, 'FIX-APP': 'The application behind the session' },
  abilities: { connectivity: ['FIX'] },
  suites: ['fix', 'fix-plain'],
  faults: async () => (await import('./faults.js')).FAULTS,
  options: [
    { flags: '--fix-version <version>', description: "4.2, 4.4 or FIXT.1.1 (default: the dictionary's, or 4.4)" },
    {
      flags: '--dictionary <file>',
      description: 'a QuickFIX XML dictionary; for FIXT.1.1, once for the transport and once for the application',
      repeatable: true,
    },
    { flags: '--comp-id <id>', description: "the venue's CompID (default: VENUE)" },
    { flags: '--member-comp-id <id>', description: "a member's CompID; it needs no password", repeatable: true },
    { flags: '--reset-on-disconnect', description: 'start sequence numbers at 1 on every connection' },
    { flags: '--echo', description: 'on serve: send each valid application message back' },
  ],
  configure(configuration, seated) {
    const settings = readSettings(configuration, seated);
    const fix = endpointOf(settings);
    const orders = orderDialect(fix.dictionary);
    const credentialsCheck = messageCheck('FIX-LOGON-03', [MsgType.Logon], (logon, { channel }) => {
      const login = settings.logins.find(({ id }) => id === channel.login);
      if (!login)
        return { field: Tag.SenderCompID, expected: 'A login that the venue knows', actual: `${channel.login}` };
      const expected = `Username (553) ${login.id} and its Password (554)`;
      return !hasCredentials(fix, login, logon) && { field: Tag.Password, expected, actual: 'One is absent or wrong' };
    });
    return {
      settings,
      logins: settings.logins,
      endpoints: [{ name: ORDER_ENTRY, port: 9101, wire: fixWire(fix.dictionary), fix }],
      checks: [...fixSessionChecks(ORDER_ENTRY, fix), credentialsCheck],
      orders,
      pack: { settings: packSettings(settings) },
      forAudit(parties) {
        return setupFor(this, settings, parties);
      },
      marketStart: (now) => now - (now % DAY) + 10 * HOUR,
      start: (environment) => new PlainVenue(settings, fix, environment),
      simulator(environment) {
        const trader: Trader = new Trader(orders, () => client.session);
        const client = new FixClient(fix, environment, trader);
        return assembleSimulator(environment, new Map([[ORDER_ENTRY, client]]), trader.handlers);
      },
    };
  },
};
