import { randomBytes, timingSafeEqual } from 'node:crypto';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { WebSocketServer, type WebSocket } from 'ws';
import { causeOf, InputError } from '../input/input-error.js';
import { listenOn, type Address } from './network.js';

const MAX_BODY_BYTES = 1024 * 1024;

export function newToken(): string {
  return randomBytes(24).toString('base64url');
}

function urlOf(request: IncomingMessage): URL {
  const base = 'http://localhost';
  return new URL(URL.canParse(request.url ?? '', base) ? (request.url ?? '') : '/unreadable', base);
}

function bears(request: IncomingMessage, token: string): boolean {
  const header = /^Bearer (.+)$/i.exec(request.headers.authorization ?? '')?.[1];
  const [given, wanted] = [Buffer.from(header ?? urlOf(request).searchParams.get('token') ?? ''), Buffer.from(token)];
  return given.length === wanted.length && timingSafeEqual(given, wanted);
}

async function readJson(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    if ((size += chunk.length) <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  if (size > MAX_BODY_BYTES) throw new InputError(`The body is longer than the limit of ${MAX_BODY_BYTES} bytes`);
  try {
    return size === 0 ? undefined : JSON.parse(Buffer.concat(chunks).toString());
  } catch (error) {
    throw new InputError(`The body is not JSON: ${causeOf(error)}`);
  }
}

/** The HTTP port of a run. Every route and every WebSocket has a token. */
export class WebServer {
  private readonly routes = new Map<string, { token: string; handle: (body: unknown) => unknown }>();
  private readonly upgrades = new Map<string, { token: string; accept: (socket: WebSocket) => void }>();
  private readonly sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_BODY_BYTES });
  private readonly server = createServer((request, response) => void this.respond(request, response));

  constructor() {
    this.server.on('upgrade', (request, socket, head) => {
      const upgrade = this.upgrades.get(urlOf(request).pathname);
      socket.on('error', () => undefined);
      if (upgrade && bears(request, upgrade.token))
        return this.sockets.handleUpgrade(request, socket, head, upgrade.accept);
      socket.end(`HTTP/1.1 ${upgrade ? '401 Unauthorized' : '404 Not Found'}\r\nConnection: close\r\n\r\n`);
    });
  }

  /** JSON in and out. An InputError becomes a 400. */
  route(method: 'GET' | 'POST', path: string, token: string, handle: (body: unknown) => unknown): void {
    this.routes.set(`${method} ${path}`, { token, handle });
  }

  webSocket(path: string, token: string, accept: (socket: WebSocket) => void): void {
    this.upgrades.set(path, { token, accept });
  }

  listen(address: Address): Promise<Address> {
    return listenOn(this.server, address, 'HTTP');
  }

  close(): void {
    for (const socket of this.sockets.clients) socket.terminate();
    this.server.close();
    this.server.closeAllConnections();
  }

  private async respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const reply = (status: number, body: unknown): void =>
      void response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    const route = this.routes.get(`${request.method} ${urlOf(request).pathname}`);
    if (!route) return reply(404, { error: 'There is no such route' });
    if (!bears(request, route.token)) return reply(401, { error: 'The token is missing or wrong' });
    try {
      reply(200, (await route.handle(await readJson(request))) ?? {});
    } catch (error) {
      reply(error instanceof InputError ? 400 : 500, { error: causeOf(error) });
    }
  }
}
