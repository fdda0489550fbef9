import { connect } from 'node:net';
import { framed } from '../support/fix-text.js';

function now() {
  return new Date().toISOString().replace(/-/g, '').replace('T', '-').slice(0, -1);
}

/** An Equiduct member that recovers from gaps both ways, and shares no code with the product. */
export class SoakMember {
  /** By ClOrdID: what the reports have said. */
  orders = new Map();
  /** Anything that a right venue never sends or does. */
  faults = [];
  counts = { logons: 0, reports: 0, resent: 0, closedByVenue: 0 };
  loggedOn = false;
  #sent = [''];
  #nextIn = 1;
  #askedUpTo = 0;
  #waiting = new Map();

  constructor(address, login) {
    Object.assign(this, { address, login });
  }

  connect() {
    const socket = (this.socket = connect(this.address.port, this.address.host).setNoDelay());
    let pending = '';
    socket.on('error', () => undefined);
    socket.on('data', (bytes) => {
      const text = pending + bytes.toString('latin1');
      let at = 0;
      for (let end; (end = text.indexOf('\x0110=', at)) >= 0 && end + 8 <= text.length; at = end + 8)
        if (this.socket === socket) this.#receive(text.slice(at, end + 1));
      pending = text.slice(at);
    });
    socket.on('close', () => {
      if (this.socket !== socket) return;
      // Before the logon, the venue may not have seen the last connection go.
      if (this.loggedOn) this.counts.closedByVenue++;
      this.drop();
    });
    this.send('A', `98=0|108=300|553=${this.login}|554=demo|`);
  }

  /** Whatever is on its way, in either direction, is lost. */
  drop() {
    this.socket?.destroy();
    [this.socket, this.loggedOn, this.#askedUpTo] = [undefined, false, 0];
  }

  /** `lost` gives it a number and never sends it. */
  send(msgType, fields, lost = false) {
    const seqNum = this.#sent.push(msgType === 'D' ? { fields, time: now() } : undefined) - 1;
    if (!lost) this.#write(msgType, seqNum, fields);
  }

  order(side, quantity, price, lost) {
    const id = `O${this.orders.size}`;
    this.orders.set(id, { side, quantity, reports: 0, filled: 0, cumQty: 0 });
    const terms = `55=GMBBb|54=${side}|60=${now()}|38=${quantity}|40=2|44=${price}|528=A|`;
    this.send('D', `11=${id}|453=1|448=${this.login}|447=C|452=1|${terms}`, lost);
    return id;
  }

  /** Resolves on the order's first report. */
  answered(id) {
    return new Promise((resolve) => this.#waiting.set(id, resolve));
  }

  /** True once the venue has answered a TestRequest in sequence, and so all before it. */
  probe(id) {
    if (this.loggedOn && this.probed !== id) this.send('1', `112=${id}|`);
    return this.probed === id;
  }

  #write(msgType, seqNum, fields) {
    this.socket?.write(framed(`35=${msgType}|49=${this.login}|56=EQTX|34=${seqNum}|52=${now()}|${fields}`), 'latin1');
  }

  #resend(begin) {
    for (let seqNum = begin; seqNum < this.#sent.length; seqNum++) {
      const { fields, time } = this.#sent[seqNum] ?? {};
      if (fields) this.#write('D', seqNum, `43=Y|122=${time}|${fields}`);
      else this.#write('4', seqNum, `43=Y|122=${this.#sent.find(Boolean)?.time ?? now()}|123=Y|36=${seqNum + 1}|`);
    }
  }

  #receive(text) {
    const get = (tag) => {
      const at = text.indexOf(`\x01${tag}=`);
      return at < 0 ? undefined : text.slice(text.indexOf('=', at) + 1, text.indexOf('\x01', at + 1));
    };
    const [msgType, seqNum, again] = [get(35), Number(get(34)), get(43) === 'Y'];
    if (msgType === 'A') [this.loggedOn, this.counts.logons] = [true, this.counts.logons + 1];
    if (msgType === '2') this.#resend(Number(get(7)));
    if (again) this.counts.resent++;
    if (/^[359j]$/.test(msgType) || get(39) === '8' || (seqNum < this.#nextIn && !again)) this.faults.push(text);
    if (seqNum > this.#nextIn && this.#askedUpTo < this.#nextIn) {
      this.#askedUpTo = seqNum;
      this.send('2', `7=${this.#nextIn}|16=0|`);
    }
    if (msgType === '4' && seqNum <= this.#nextIn) this.#nextIn = Math.max(this.#nextIn, Number(get(36)));
    if (seqNum !== this.#nextIn) return;
    this.#nextIn++;
    if (msgType === '0') this.probed = get(112);
    if (msgType === '1') this.send('0', `112=${get(112)}|`);
    if (msgType === '8') this.#book(get);
  }

  #book(get) {
    const order = this.orders.get(get(11));
    this.counts.reports++;
    if (get(150) === '0' && order.reports > 0) this.faults.push(`${get(11)} was taken twice`);
    order.reports++;
    order.filled += Number(get(32) ?? 0);
    [order.cumQty, order.leaves] = [Number(get(14)), Number(get(151))];
    this.#waiting.get(get(11))?.();
    this.#waiting.delete(get(11));
  }
}
