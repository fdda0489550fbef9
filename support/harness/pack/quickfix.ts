import { LOOPBACK } from '../../net/network.js';
import { releaseOf } from '../../protocols/fix/quickfix-xml/releases.js';
import { writeQuickFixXml } from '../../protocols/fix/quickfix-xml/write.js';
import { Tag } from '../../protocols/fix/standard-fields.js';
import type { Endpoint, FixEndpoint, VenueSetup } from '../../venues/common/profile.js';

type FixDoor = Endpoint & { readonly fix: FixEndpoint };

const DEFAULTS = `# QuickFIX initiator settings. Paths are relative to this folder, so start the engine in it.
# Endpoint, Username and Password are not QuickFIX's own keys: your application reads them,
# and puts the last two on its Logon as tags 553 and 554.

[DEFAULT]
ConnectionType=initiator
SocketConnectHost=${LOOPBACK}
SocketNodelay=Y
# Short intervals keep a certification run short.
ReconnectInterval=1
StartTime=00:00:00
EndTime=00:00:00
FileStorePath=store
FileLogPath=log
UseDataDictionary=Y
`;

function sessionSection(setup: VenueSetup, { name, port, fix }: FixDoor, qualified: boolean): string {
  const { dictionary, policy } = fix;
  const login = setup.logins.find(({ id }) => id === setup.settings.member.login)!;
  const credentials = new Map(fix.credentials(login));
  const keys = {
    Endpoint: name,
    BeginString: dictionary.beginString,
    SenderCompID: login.id,
    TargetCompID: fix.compId,
    SessionQualifier: qualified ? name : undefined,
    SocketConnectPort: setup.settings.ports[name] ?? port,
    HeartBtInt: fix.heartBtInt,
    Username: credentials.get(Tag.Username),
    Password: credentials.get(Tag.Password),
    ...(dictionary.applVerId
      ? {
          DefaultApplVerID: releaseOf(dictionary.applVerId),
          TransportDataDictionary: `${name}-transport.xml`,
          AppDataDictionary: `${name}.xml`,
        }
      : { DataDictionary: `${name}.xml` }),
    ...(policy.unknownFields === 'ignore' && { AllowUnknownMsgFields: 'Y', ValidateUserDefinedFields: 'N' }),
    ...(policy.reset === 'require' && { ResetOnLogon: 'Y' }),
    ...(policy.resetOnDisconnect && { ResetOnDisconnect: 'Y', ResetOnLogout: 'Y' }),
    ...(policy.nextExpected && { EnableNextExpectedMsgSeqNum: 'Y', SendNextExpectedMsgSeqNum: 'Y' }),
  };
  const lines = Object.entries(keys).flatMap(([key, value]) => (value === undefined ? [] : `${key}=${value}`));
  return ['[SESSION]', ...lines, ''].join('\n');
}

/** A dictionary for each FIX endpoint, and one settings file for them all. A venue without FIX has none. */
export function quickFixFiles(setup: VenueSetup): Record<string, string> {
  const doors = setup.endpoints.filter((endpoint): endpoint is FixDoor => endpoint.fix !== undefined);
  if (doors.length === 0) return {};
  const identity = ({ fix }: FixDoor): string => `${fix.dictionary.beginString} ${fix.compId}`;
  // QuickFIX tells sessions apart by version and CompIDs, or failing that by a qualifier.
  const sections = doors.map((door) =>
    sessionSection(setup, door, doors.filter((other) => identity(other) === identity(door)).length > 1),
  );
  const files: Record<string, string> = { 'quickfix/initiator.cfg': [DEFAULTS, ...sections].join('\n') };
  for (const { name, fix } of doors) {
    const { application, transport } = writeQuickFixXml(fix.dictionary);
    files[`quickfix/${name}.xml`] = application;
    if (transport) files[`quickfix/${name}-transport.xml`] = transport;
  }
  return files;
}
