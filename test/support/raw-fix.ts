import { connect } from 'node:net';
import { eventually } from './command.js';

function now() {
  return new Date().toISOString().replace(/-/g, '').replace('T', '-').slice(0, -1);
}

/** An Equiduct order entry client that shares no code with the product. Messages are written with `|`. */
export class RawFix {
  received = [];
  closed = false;
  #read = 0;

  constructor({ host, port }, login, nextOut = 1) {
    Object.assign(this, { login, nextOut, socket: connect(port, host).unref() });
    let pending = '';
    this.socket.on('data', (bytes) => {
      const parts = (pending + bytes.toString('latin1').replaceAll('\x01', '|')).split(/(?<=\|10=\d{3}\|)/);
      pending = /\|10=\d{3}\|$/.test(parts.at(-1)) ? '' : parts.pop();
      this.received.push(...parts);
      for (const part of parts) if (part.includes('|35=1|')) this.send('0', /(?<=\|)112=[^|]*\|/.exec(part)[0]);
    });
    this.socket.on('error', () => undefined).on('close', () => (this.closed = true));
  }

  static async loggedOn(ready, login, nextOut = 1) {
    const client = new RawFix(ready.endpoints['order-entry'], login, nextOut);
    client.send('A', `98=0|108=300|553=${login}|554=demo|`);
    await client.next(/\|35=A\|/);
    return client;
  }

  send(msgType, fields = '') {
    const body = `35=${msgType}|49=${this.login}|56=EQTX|34=${this.nextOut++}|52=${now()}|${fields}`;
    const bytes = Buffer.from(`8=FIX.4.4|9=${body.length}|${body}`.replaceAll('|', '\x01'), 'latin1');
    const sum = bytes.reduce((total, byte) => total + byte, 0) % 256;
    this.socket.write(Buffer.concat([bytes, Buffer.from(`10=${`${sum}`.padStart(3, '0')}\x01`)]));
  }

  order(clOrdId, side, quantity, price, symbol = 'GMBBb') {
    const terms = `55=${symbol}|54=${side === 'buy' ? 1 : 2}|60=${now()}|38=${quantity}|40=2|44=${price}|528=A|`;
    this.send('D', `11=${clOrdId}|453=1|448=${this.login}|447=C|452=1|${terms}`);
  }

  /** The next message that matches. Those before it are passed over. */
  next(pattern) {
    const find = () => {
      while (this.#read < this.received.length)
        if (pattern.test(this.received[this.#read++])) return this.received[this.#read - 1];
      if (this.closed) throw new Error(`Closed before ${pattern}, after ${this.received.at(-1)}`);
    };
    return eventually(find, `${pattern} for ${this.login}`);
  }
}
