import { decode } from '../../support/protocols/fix/reader.js';
import { formatTimestamp } from '../../support/protocols/fix/timestamp.js';
import { validate } from '../../support/protocols/fix/validate.js';
import { encode } from '../../support/protocols/fix/writer.js';
import { Random } from '../../support/values/random.js';
import { SECOND } from '../../support/values/time.js';
import { VirtualClock } from '../../support/values/virtual-clock.js';
import { runControl } from '../../support/venues/common/control.js';
import { configurationOf, venueNamed } from '../../support/venues/registry.js';

const NOW = Date.parse('2025-06-11T12:00:00Z') * 1000;

/** Any venue with its background firms, from Wednesday 10:00, without sockets. The session clock stands still. */
export class LivingMarket {
  /** What the venue sent to members, and those of its messages that its own dictionary refuses. */
  received = [];
  invalid = [];
  drops = 0;
  #lines = [];

  constructor(name, mode, seed, settings = {}) {
    const profile = venueNamed(name);
    this.setup = profile.configure(configurationOf(profile).with(settings, 'the test'), false);
    this.clock = new VirtualClock(this.setup.marketStart(NOW));
    const environment = { marketClock: this.clock, sessionClock: { now: () => NOW }, random: new Random(seed) };
    this.venue = this.setup.start(environment);
    this.venue.background(mode, new Random(seed));
  }

  control(command, parameters = {}) {
    return runControl(this.venue.controls, { command, ...parameters });
  }

  /** Second by second. Members whose connection was dropped come back, and then `look` is called. */
  play(length, look = () => undefined) {
    for (let passed = 0; passed < length; passed += SECOND) {
      this.clock.advanceBy(SECOND);
      for (const connect of this.#lines) connect();
      look();
    }
  }

  /** Logs BRK1 on. Returns a function that sends a message, whose fields are written with `|`. */
  logOn(endpoint = 'order-entry') {
    const { fix } = this.setup.endpoints.find(({ name }) => name === endpoint);
    const acceptor = this.venue.fix.get(endpoint);
    const session = acceptor.sessions.get('BRK1');
    let receiver;
    const write = (bytes) => {
      const message = decode(Buffer.from(bytes));
      this.received.push(message);
      if (validate(fix.dictionary, message, 'reject')) this.invalid.push(`${message}`);
    };
    const post = (type, fields) => {
      const header = { 35: type, 49: 'BRK1', 56: fix.compId, 34: `${session.inbound.next}`, 52: formatTimestamp(NOW) };
      const ordered = [35, 49, 56, 34, 52].map((tag) => [tag, header[tag]]);
      receiver.receive(encode(fix.dictionary.beginString, [...ordered, ...fields]));
    };
    const connect = () => {
      if (session.state !== 'disconnected') return;
      receiver = acceptor.accept({ write, close: () => this.drops++ });
      const login = this.setup.logins.find(({ id }) => id === 'BRK1');
      const version = fix.dictionary.beginString === 'FIXT.1.1' ? [[1137, '9']] : [];
      post('A', [...new Map([[98, '0'], [108, `${fix.heartBtInt}`], ...fix.credentials(login), ...version])]);
    };
    this.#lines.push(connect);
    connect();
    return (type, text) => {
      const fields = `${text}|60=${formatTimestamp(NOW)}`.split('|').map((field) => field.split('='));
      post(
        type,
        fields.map(([tag, value]) => [Number(tag), value]),
      );
    };
  }
}
