import assert from 'node:assert/strict';
import { Operator } from '../../support/harness/operator.js';
import { SCENARIO_DAY } from '../../support/harness/stages.js';
import { Watcher } from '../../support/harness/watcher.js';
import { Tap } from '../../support/net/tap.js';
import { Random } from '../../support/values/random.js';
import { VirtualClock } from '../../support/values/virtual-clock.js';
import { framed } from './fix-text.js';

/** A reference venue with its checks watching, and no sockets. */
export class PureVenue {
  findings = [];
  #lines = new Map();

  constructor(setup) {
    this.setup = setup;
    this.now = setup.marketStart(SCENARIO_DAY);
    const sessionClock = { now: () => this.now };
    this.operator = new Operator(setup, {
      marketClock: new VirtualClock(this.now),
      sessionClock,
      random: new Random(1),
    });
    this.tap = new Tap(sessionClock);
    const watcher = new Watcher('venue', setup.checks, (finding) => this.findings.push(finding));
    this.tap.onFrame((frame) => watcher.see(frame));
  }

  endpoint(name) {
    return this.setup.endpoints.find((each) => each.name === name);
  }

  pass(seconds) {
    this.now += seconds * 1e6;
    this.operator.poll();
  }

  /** The member's end of a new connection. `heard` gathers the venue's frames, and `pastLimit` says why it closed. */
  connect(endpoint) {
    const { wire } = this.endpoint(endpoint);
    const observer = this.tap.open({ endpoint, wire, watched: true }, 'venue');
    const line = { open: true, heard: [], congested: false };
    let slow = false;
    const read = wire.reader((content) => line.heard.push(content));
    const receiver = this.operator.accept(endpoint, {
      write: (bytes) => (observer.wrote(bytes), read(bytes), (line.congested ||= slow)),
      close: (pastLimit) => (Object.assign(line, { open: false, pastLimit }), observer.closed(false)),
      get congested() {
        return line.congested;
      },
    });
    line.send = (bytes) => line.open && (observer.read(bytes), receiver.receive(bytes));
    line.drain = () => ((line.congested = false), receiver.drained());
    line.readOnce = () => ((slow = true), line.drain(), (slow = false));
    return line;
  }

  /** A FIX message under the number that the venue expects, unless another is given. */
  frame(endpoint, login, msgType, fields, seqNum) {
    const { compId, dictionary } = this.endpoint(endpoint).fix;
    seqNum ??= this.operator.venue.fix.get(endpoint).sessions.get(login).inbound.next;
    const time = new Date(this.now / 1000).toISOString().replace(/-/g, '').replace('T', '-').slice(0, -1);
    const body = fields.map(([tag, value]) => `${tag}=${value}|`).join('');
    const text = `35=${msgType}|49=${login}|56=${compId}|34=${seqNum}|52=${time}|${body}`;
    return Buffer.from(framed(text, dictionary.beginString), 'latin1');
  }

  logonFields(endpoint, login) {
    const { credentials, heartBtInt, policy, dictionary } = this.endpoint(endpoint).fix;
    return [
      [98, 0],
      [108, heartBtInt],
      ...(policy.reset === 'require' ? [[141, 'Y']] : []),
      ...credentials(this.setup.logins.find(({ id }) => id === login)),
      ...(dictionary.applVerId ? [[1137, dictionary.applVerId]] : []),
    ];
  }

  /** The login's connection, which logs on if it has to. */
  line(endpoint, login, change = (fields) => fields) {
    const key = `${endpoint} ${login}`;
    if (this.#lines.get(key)?.open) return this.#lines.get(key);
    const line = this.connect(endpoint);
    this.#lines.set(key, line);
    const first = this.endpoint(endpoint).fix.policy.reset === 'require' ? 1 : undefined;
    line.send(this.frame(endpoint, login, 'A', change(this.logonFields(endpoint, login)), first));
    return line;
  }

  /** Returns the messages that answer it. */
  send(endpoint, login, msgType, fields, seqNum) {
    const line = this.line(endpoint, login);
    const before = line.heard.length;
    line.send(this.frame(endpoint, login, msgType, fields, seqNum));
    return line.heard.slice(before).map(({ fix }) => fix);
  }

  assertServes(endpoint, login) {
    assert.equal(
      this.send(endpoint, login, '1', [[112, 'ALIVE']])
        .at(-1)
        ?.get(112),
      'ALIVE',
    );
  }
}
