import assert from 'node:assert/strict';
import { decode } from '../../support/protocols/fix/reader.js';
import { validate } from '../../support/protocols/fix/validate.js';
import { Random } from '../../support/values/random.js';
import { VirtualClock } from '../../support/values/virtual-clock.js';
import { runControl } from '../../support/venues/common/control.js';
import { configurationOf, venueNamed } from '../../support/venues/registry.js';
import { framed, stamp } from './fix-text.js';

const START = Date.parse('2025-06-11T08:00:00Z') * 1000;

export function spectrumSetup(settings = {}) {
  const profile = venueNamed('spectrum');
  return profile.configure(configurationOf(profile).with(settings, 'the test'), false);
}

/** A whole message from a login to Spectrum. Its fields are written with `|`. */
export function fromMember(login, seqNum, msgType, fields) {
  const text = framed(`35=${msgType}|49=${login}|56=SPECTRUM|34=${seqNum}|52=${stamp(0)}|${fields}`, 'FIXT.1.1');
  return Buffer.from(text, 'latin1');
}

/** A Spectrum venue without sockets. Each message that it sends must be valid by its own dictionary. */
export function openSpectrum(seed = 1) {
  const clock = new VirtualClock(START);
  const sessionClock = { now: () => START };
  const venue = spectrumSetup().start({ marketClock: clock, sessionClock, random: new Random(seed) });
  function logOn(login, endpoint) {
    const acceptor = venue.fix.get(endpoint);
    const received = [];
    const write = (bytes) => {
      const message = decode(Buffer.from(bytes));
      assert.equal(validate(acceptor.settings.dictionary, message, 'reject'), undefined, `${message}`);
      received.push(message);
    };
    const receiver = acceptor.accept({ write, close: () => undefined });
    let next = 1;
    const send = (msgType, fields) => receiver.receive(fromMember(login, next++, msgType, fields));
    send('A', `98=0|108=30|141=Y|553=${login}|554=demo|1137=9|`);
    return { send, received };
  }
  const control = (command, parameters) => runControl(venue.controls, { command, ...parameters });
  return { venue, clock, logOn, control };
}
