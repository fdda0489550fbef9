import type { FixMessage } from '../../protocols/fix/message.js';
import { MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import type { Endpoint, FixEndpoint, VenueSetup } from '../../venues/common/profile.js';

// Works out from a connection's messages which party is the member, and which endpoint it is on.

export type FixDoor = Endpoint & { readonly fix: FixEndpoint };

/** Orders, cancels, status requests, quotes and requests for data. */
const MEMBERS_TYPES = new Set('D E F G H V Z a c e g i q x AB AC AD AF BE'.split(' '));
/** Reports, acknowledgements and market data. */
const VENUES_TYPES = new Set('8 9 6 W X Y b d f h r y AI AQ BF'.split(' '));

export function fixDoorsOf({ endpoints }: VenueSetup): FixDoor[] {
  return endpoints.filter((endpoint): endpoint is FixDoor => endpoint.fix !== undefined);
}

/** Whether the member sent this message, if the message shows it. */
export function isMembers(setup: VenueSetup, fix: FixMessage, named: readonly string[]): boolean | undefined {
  const [sender = '', target = ''] = [fix.get(Tag.SenderCompID), fix.get(Tag.TargetCompID)];
  const isVenue = (id: string): boolean => setup.endpoints.some((endpoint) => endpoint.fix?.compId === id);
  const isLogin = (id: string): boolean => setup.logins.some((login) => login.id === id);
  if (named.includes(sender) !== named.includes(target)) return named.includes(sender);
  if (isVenue(sender) !== isVenue(target)) return isVenue(target);
  if (isLogin(sender) !== isLogin(target)) return isLogin(sender);
  if (MEMBERS_TYPES.has(fix.msgType) || (fix.msgType === MsgType.Logon && fix.has(Tag.Password))) return true;
  return VENUES_TYPES.has(fix.msgType) ? false : undefined;
}

/** Those that pass the test, unless none does. */
export function narrowed(doors: readonly FixDoor[], test: (door: FixDoor) => boolean): readonly FixDoor[] {
  const passing = doors.filter(test);
  return passing.length > 0 ? passing : doors;
}

export function knows({ fix }: FixDoor, { msgType }: FixMessage): boolean {
  return fix.dictionary.messages.has(msgType);
}

/** For a connection that carried session messages alone. */
export function likeliest(doors: readonly FixDoor[], opening: FixMessage, file = ''): FixDoor {
  const resets = opening.flag(Tag.ResetSeqNumFlag);
  const named = narrowed(doors, ({ name }) => file.toLowerCase().includes(name));
  return narrowed(named, ({ fix }) => resets || fix.policy.reset !== 'require')[0]!;
}
