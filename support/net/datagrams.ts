import { createSocket, type Socket } from 'node:dgram';
import { causeOf, InputError } from '../input/input-error.js';
import type { Address } from './network.js';

/** A datagram between two sockets of ours that has not arrived by then was dropped by the system. */
const LOST_AFTER_MS = 2000;
/** Fewer than Node reads in one turn of its loop, so that a burst does not overrun a reader in this process. */
const BURST = 16;

export type DatagramListener = (bytes: Buffer, from: Address) => void;

export function isMulticast(host: string): boolean {
  return /^2(2[4-9]|3\d)\./.test(host);
}

/** One UDP socket. */
export class DatagramPort {
  /** How many datagrams are on their way to it from this process. */
  expected = 0;

  constructor(
    readonly address: Address,
    private readonly socket: Socket,
    private readonly owner: Datagrams,
  ) {}

  /** UDP promises nothing, so a datagram that the system refuses counts as lost. */
  send(bytes: Buffer, to: Address): void {
    if (this.owner.sending(this, to)) this.socket.send(bytes, to.port, to.host, () => undefined);
  }

  close(): void {
    if (this.owner.closing(this)) this.socket.close();
  }
}

/** The UDP sockets of one run. */
export class Datagrams {
  /** With one, an exception costs the datagram that caused it. Without, it ends the program. */
  trouble: ((purpose: string, error: unknown) => void) | undefined;
  private readonly ports = new Set<DatagramPort>();
  private pending = 0;
  private lastSent = 0;
  private closed = false;

  constructor(private readonly activity: () => void) {}

  /** As for TCP, it has meaning only while every sender is ours. */
  get settled(): boolean {
    if (this.pending > 0) return false;
    for (const port of this.ports) {
      if (port.expected > 0 && Date.now() - this.lastSent < LOST_AFTER_MS) return false;
      port.expected = 0;
    }
    return true;
  }

  /** Port 0 takes any free one. Binding a multicast group joins it. */
  bind(address: Address, purpose: string, listener: DatagramListener): Promise<DatagramPort> {
    const { host } = address;
    const socket = createSocket({ type: 'udp4', reuseAddr: isMulticast(host) });
    this.pending++;
    return new Promise<DatagramPort>((resolve, reject) => {
      const fail = (error: unknown): void => {
        socket.close();
        reject(
          new InputError(`Cannot bind ${host}:${address.port} for ${purpose}: ${causeOf(error)}. Try --ports auto`),
        );
      };
      socket.once('error', fail);
      socket.bind(address.port, host, () => {
        try {
          if (isMulticast(host)) socket.addMembership(host);
        } catch (error) {
          return fail(error);
        }
        const port = new DatagramPort({ host, port: socket.address().port }, socket, this);
        socket.off('error', fail).on('error', () => undefined);
        socket.on('message', (bytes, from) => {
          port.expected = Math.max(0, port.expected - 1);
          try {
            listener(bytes, { host: from.address, port: from.port });
          } catch (error) {
            if (!this.trouble) throw error;
            this.trouble(purpose, error);
          }
          this.activity();
        });
        this.ports.add(port);
        if (this.closed) port.close();
        resolve(port);
      });
    }).finally(() => setImmediate(() => this.pending--));
  }

  /** Returns the way to wake it: it then calls `sendOne`, a few times in each turn of the loop, until that says no. */
  pacer(sendOne: () => boolean): () => void {
    let awake = false;
    const turn = (): void => {
      let sent = 0;
      while (sent < BURST && !this.closed && sendOne()) sent++;
      if (sent === BURST) return void setImmediate(turn);
      awake = false;
      this.pending--;
    };
    return () => {
      if (awake) return;
      awake = true;
      this.pending++;
      setImmediate(turn);
    };
  }

  /** Whether the port is still open. */
  sending(from: DatagramPort, { host, port }: Address): boolean {
    if (!this.ports.has(from)) return false;
    for (const each of this.ports) if (each.address.port === port && each.address.host === host) each.expected++;
    this.lastSent = Date.now();
    return true;
  }

  /** Whether the port was open. */
  closing(port: DatagramPort): boolean {
    return this.ports.delete(port);
  }

  close(): void {
    this.closed = true;
    for (const port of this.ports) port.close();
  }
}
