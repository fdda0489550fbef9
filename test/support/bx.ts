import { nasdaqBx } from '../../support/venues/nasdaq-bx/profile.js';
import { configurationOf } from '../../support/venues/registry.js';
import { runControl } from '../../support/venues/common/control.js';
import { Random } from '../../support/values/random.js';
import { VirtualClock } from '../../support/values/virtual-clock.js';

/** The reference venue without sockets, at 10:00 in New York on 11 June 2025. */
export function bxVenue(seed = 1) {
  const setup = nasdaqBx.configure(configurationOf(nasdaqBx), false);
  const marketClock = new VirtualClock(Date.parse('2025-06-11T14:00:00Z') * 1000);
  const sessionClock = new VirtualClock(0);
  const venue = setup.start({ marketClock, sessionClock, random: new Random(seed) });
  const control = (command, parameters = {}) => runControl(venue.controls, { command, ...parameters });
  return { setup, venue, marketClock, sessionClock, control };
}

export function soupPacket(text) {
  const packet = Buffer.from(`  ${text}`, 'latin1');
  packet.writeUInt16BE(text.length);
  return packet;
}

export function soupLogin(sequence, password = 'demo') {
  return soupPacket(`LBRK1  ${password.padEnd(10)}${' '.repeat(10)}${`${sequence}`.padStart(20)}`);
}

/** With messages, a downstream packet. Without, also a request. */
export function moldPacket(session, sequence, count, messages = []) {
  const header = Buffer.alloc(20, ' ');
  header.write(session);
  header.writeBigUInt64BE(BigInt(sequence), 10);
  header.writeUInt16BE(count, 18);
  return Buffer.concat([header, ...messages.map(soupPacket)]);
}
