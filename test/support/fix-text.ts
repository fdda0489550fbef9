// FIX messages for logs and captures, written without the product's code.

const START = Date.parse('2025-06-11T08:00:00Z');

export function stamp(seconds) {
  return new Date(START + seconds * 1000).toISOString().replace(/-/g, '').replace('T', '-').slice(0, -1);
}

/** Frames a body that is written with `|`, and returns it with SOH. */
export function framed(body, version = 'FIX.4.4') {
  const text = `8=${version}|9=${body.length}|${body}`.replaceAll('|', '\x01');
  const sum = Buffer.from(text, 'latin1').reduce((total, byte) => total + byte, 0) % 256;
  return `${text}10=${`${sum}`.padStart(3, '0')}\x01`;
}

/** Both sides of an Equiduct session, each numbering its own messages. Every message takes 10 ms. */
export class Script {
  next = { member: 1, venue: 1 };
  /** `{ from, text }`. */
  sent = [];

  constructor({ login = 'BRK1', venue = 'EQTX', version = 'FIX.4.4', seconds = 0 } = {}) {
    Object.assign(this, { login, venue, version, seconds });
  }

  say(from, msgType, fields = '', seqNum = this.next[from]++) {
    const [sender, target] = from === 'member' ? [this.login, this.venue] : [this.venue, this.login];
    const time = stamp((this.seconds += 0.01));
    const body = `35=${msgType}|49=${sender}|56=${target}|34=${seqNum}|52=${time}|${fields}`;
    this.sent.push({ from, text: framed(body, this.version) });
    return this;
  }

  logon(password = 'demo') {
    return this.say('member', 'A', `98=0|108=30|553=${this.login}|554=${password}|`).say('venue', 'A', '98=0|108=30|');
  }

  terms(price = '22.40') {
    return `453=1|448=${this.login}|447=C|452=1|55=GMBBb|54=1|60=${stamp(this.seconds)}|38=100|40=2|44=${price}|528=A|`;
  }

  report(id, order, execType) {
    return this.say(
      'venue',
      '8',
      `37=O-${order}|11=${id}|17=E-${id}|150=${execType}|39=0|55=GMBBb|54=1|151=100|14=0|6=0|`,
    );
  }

  order(id, price) {
    return this.say('member', 'D', `11=${id}|${this.terms(price)}`).report(id, id, '0');
  }

  replace(id, previous, order) {
    return this.say('member', 'G', `11=${id}|41=${previous}|${this.terms('22.41')}`).report(id, order, '5');
  }

  logout() {
    return this.say('member', '5').say('venue', '5');
  }

  texts(from) {
    return this.sent.filter((each) => !from || each.from === from).map(({ text }) => text);
  }
}

/** Twelve messages that break no rule. */
export function cleanScript(options) {
  return new Script(options).logon().order('A').replace('B', 'A', 'A').replace('C', 'B', 'A').order('D').logout();
}

/** The same, but its ninth message uses a ClOrdID again. */
export function faultyScript(options) {
  return new Script(options).logon().order('A').replace('B', 'A', 'A').replace('C', 'B', 'A').order('A').logout();
}
