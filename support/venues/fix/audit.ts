import { declareDictionary } from '../../protocols/fix/declare.js';
import { Dictionary } from '../../protocols/fix/dictionary.js';
import { sessionLayer, type FixVersion } from '../../protocols/fix/session-layer.js';
import { MsgType } from '../../protocols/fix/standard-fields.js';
import { fixSessionChecks } from '../common/fix/checks/session-checks.js';
import { fixWire } from '../common/fix/wire.js';
import type { FixParties, VenueSetup } from '../common/profile.js';
import { builtInDictionary } from './built-in-dictionary.js';
import { endpointOf, ORDER_ENTRY } from './endpoint.js';
import type { FixSettings } from './settings.js';

const SINGLE = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
/** Every type that the standard has used or is likely to. Any other is passed over. */
const MSG_TYPES = [
  ...'6789',
  ...SINGLE,
  ...SINGLE.join('').toLowerCase(),
  ...[...'ABCDE'].flatMap((a) => SINGLE.map((b) => a + b)),
];

function nearest(beginString: string): FixVersion {
  if (beginString.startsWith('FIXT')) return 'FIXT.1.1';
  return beginString <= 'FIX.4.2' ? 'FIX.4.2' : 'FIX.4.4';
}

/** What holds whatever the parties have agreed: the session layer, and the bare bones of single orders. */
function lenientDictionary({ beginString, applVerId }: FixParties): Dictionary {
  const version = nearest(beginString);
  const time = beginString >= 'FIX.4.2' ? 'TransactTime!' : 'TransactTime';
  const terms = `Side! ${time} OrderQty Price StopPx`;
  const messages: Record<string, readonly [string, string]> = {
    NewOrderSingle: [MsgType.NewOrderSingle, `ClOrdID! OrdType! ${terms}`],
    OrderCancelReplaceRequest: [MsgType.OrderCancelReplaceRequest, `ClOrdID! OrdType! ${terms}`],
    OrderCancelRequest: [MsgType.OrderCancelRequest, `ClOrdID! ${terms}`],
  };
  const named = builtInDictionary(version);
  const taken = Object.values({ ...sessionLayer(version).messages, ...messages }).map(([msgType]) => msgType);
  for (const msgType of MSG_TYPES)
    if (!taken.includes(msgType)) messages[named.messages.get(msgType)?.name ?? `MsgType ${msgType}`] = [msgType, ''];
  const { header, trailer, ...declared } = declareDictionary({ version, messages });
  // The fuller dictionary's fields stand in no layout here: they only give findings their names.
  const fields = [...named.fields.values(), ...declared.fields.values()];
  return new Dictionary({ beginString, applVerId, header, trailer, fields, messages: [...declared.messages.values()] });
}

/** Takes the CompIDs from the traffic, and without a dictionary the version too. */
export function setupFor(setup: VenueSetup, settings: FixSettings, parties: FixParties): VenueSetup {
  const { hasOwnDictionary, logins } = settings;
  const dictionary = hasOwnDictionary ? settings.dictionary : lenientDictionary(parties);
  const endpoint = endpointOf({ ...settings, dictionary });
  const lenient = { unknownFields: 'ignore', unknownMessages: 'ignore' } as const;
  const fix = { ...endpoint, compId: parties.venue, policy: { ...endpoint.policy, ...(!hasOwnDictionary && lenient) } };
  return {
    ...setup,
    logins: [...logins, { id: parties.member, password: '', roles: ['trader'] }],
    endpoints: [{ ...setup.endpoints[0]!, wire: fixWire(dictionary), fix }],
    checks: fixSessionChecks(ORDER_ENTRY, fix),
  };
}
