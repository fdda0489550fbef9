import { connect, createServer, type AddressInfo, type Server, type Socket } from 'node:net';
import { causeOf, InputError } from '../input/input-error.js';
import { Connection } from './connection.js';
import { Datagrams } from './datagrams.js';

export const LOOPBACK = '127.0.0.1';

export interface Address {
  readonly host: string;
  readonly port: number;
}

/** Starts a server listening. Port 0 takes any free one. */
export function listenOn(server: Server, { host, port }: Address, purpose: string): Promise<Address> {
  return new Promise((resolve, reject) => {
    server.on('error', (error) =>
      reject(new InputError(`Cannot listen on ${host}:${port} for ${purpose}: ${causeOf(error)}. Try --ports auto`)),
    );
    server.listen(port, host, () => resolve({ host, port: (server.address() as AddressInfo).port }));
  });
}

/** Every socket of one run, so that it can tell when nothing is in flight, and close them all. */
export class Network {
  readonly datagrams = new Datagrams(() => this.notify());
  private readonly servers: Server[] = [];
  private readonly dialling = new Set<Socket>();
  private readonly connections = new Map<string, { connection: Connection; peerKey: string }>();
  private readonly listeners = new Set<() => void>();

  listen(address: Address, purpose: string, accept: (connection: Connection) => void): Promise<Address> {
    const server = createServer((socket) => {
      accept(this.adopt(socket));
      this.notify();
    });
    this.servers.push(server);
    return listenOn(server, address, purpose);
  }

  /** `connected` runs before any byte is read. */
  dial(address: Address, connected: (connection: Connection) => void, failed: (error: Error) => void): void {
    const socket = connect(address.port, address.host);
    this.dialling.add(socket);
    socket.once('error', (error) => this.dialling.delete(socket) && failed(error));
    socket.once('connect', () => {
      this.dialling.delete(socket);
      connected(this.adopt(socket));
      this.notify();
    });
  }

  /** Whether every byte written has been read. It has meaning only while both ends of everything are ours. */
  get settled(): boolean {
    if (this.dialling.size > 0 || !this.datagrams.settled) return false;
    for (const { connection, peerKey } of this.connections.values()) {
      if (!connection.open || connection.congested) return false;
      if (this.connections.get(peerKey)?.connection.bytesRead !== connection.bytesWritten) return false;
    }
    return true;
  }

  /** Calls back after anything is read, opened or closed. Returns the way to stop. */
  onActivity(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  close(): void {
    this.datagrams.close();
    for (const server of this.servers) server.close();
    for (const socket of this.dialling) socket.destroy();
    for (const { connection } of this.connections.values()) connection.destroy();
  }

  private adopt(socket: Socket): Connection {
    const [local, remote] = [
      `${socket.localAddress}:${socket.localPort}`,
      `${socket.remoteAddress}:${socket.remotePort}`,
    ];
    const key = `${local} ${remote}`;
    socket.on('close', () => this.connections.delete(key));
    const connection = new Connection(socket, () => this.notify());
    this.connections.set(key, { connection, peerKey: `${remote} ${local}` });
    return connection;
  }

  private notify(): void {
    for (const listener of this.listeners) listener();
  }
}
