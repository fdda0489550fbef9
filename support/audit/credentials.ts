import type { Frame } from '../net/frame.js';
import { MsgType, Tag } from '../protocols/fix/standard-fields.js';
import type { Breach } from '../venues/common/check.js';
import type { VenueSetup } from '../venues/common/profile.js';

// A file's passwords are masked, or are not the configuration's. So the venue's answer says whether they were right.

const NOT_AUTHORISED = 'A';
const REFUSAL = /password|user|credential|authori|authenti|unknown|not known/i;

/** Does the breach say no more than that a login or its password is not one that we know? */
export function isAboutCredentials({ frame: { fix }, field, expected }: Breach): boolean {
  if (!fix) return field === 'username' && expected.includes('password');
  if (fix.msgType !== MsgType.Logon) return false;
  return field === Tag.SenderCompID || field === Tag.Password || (field === Tag.Username && fix.has(Tag.Username));
}

/** Does this, the first that the venue did after a login, bear the breach out? */
export function isRefusal({ feeds }: VenueSetup, answer: Frame, { field }: Breach): boolean {
  // FIX has a venue close on an unknown CompID without a word.
  if (answer.kind === 'close') return field === Tag.SenderCompID;
  if (answer.fix) return answer.fix.msgType === MsgType.Logout && REFUSAL.test(answer.fix.get(Tag.Text) ?? '');
  const packet = feeds?.read(answer);
  return packet?.kind === 'rejected' && packet.reason === NOT_AUTHORISED;
}
