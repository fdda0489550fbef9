import { createServer, STATUS_CODES, type IncomingMessage, type ServerResponse } from 'node:http';
import { WebSocketServer, type WebSocket } from 'ws';
import { causeOf, InputError } from '../input/input-error.js';
import { listenOn, LOOPBACK, type Address } from './network.js';
import { refusalOf, urlOf } from './web-guard.js';

const MAX_BODY_BYTES = 1024 * 1024;
const MAX_CONNECTIONS = 256;
const HEADERS = { 'cache-control': 'no-store', 'referrer-policy': 'no-referrer', 'x-content-type-options': 'nosniff' };

/** A reply that is not JSON. */
export class Page {
  constructor(
    readonly html: string,
    readonly contentSecurityPolicy: string,
  ) {}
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
  /** Without a path, once it listens. */
  url = '';
  private host = LOOPBACK;
  private readonly routes = new Map<string, { token: string; handle: (body: unknown) => unknown }>();
  private readonly forbidden = new Map<string, string>();
  private readonly upgrades = new Map<string, { token: string; accept: (socket: WebSocket) => void }>();
  private readonly sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_BODY_BYTES });
  private readonly server = createServer((request, response) => void this.respond(request, response));

  constructor() {
    this.server.maxConnections = MAX_CONNECTIONS;
    this.server.on('upgrade', (request, socket, head) => {
      const upgrade = this.upgrades.get(urlOf(request).pathname);
      const status = upgrade ? refusalOf(request, upgrade.token, this.host)?.status : 404;
      socket.on('error', () => undefined);
      if (status === undefined) return this.sockets.handleUpgrade(request, socket, head, upgrade!.accept);
      socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`, () => socket.destroy());
    });
  }

  /** JSON in, and JSON or a Page out. An InputError becomes a 400. */
  route(method: 'GET' | 'POST', path: string, token: string, handle: (body: unknown) => unknown): void {
    this.routes.set(`${method} ${path}`, { token, handle });
  }

  /** A route that exists on other runs, and that no token opens on this one. */
  forbid(method: 'GET' | 'POST', path: string, why: string): void {
    this.forbidden.set(`${method} ${path}`, why);
  }

  webSocket(path: string, token: string, accept: (socket: WebSocket) => void): void {
    this.upgrades.set(path, { token, accept });
  }

  async listen(address: Address): Promise<void> {
    this.host = address.host;
    const { host, port } = await listenOn(this.server, address, 'HTTP');
    this.url = `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
  }

  close(): void {
    for (const socket of this.sockets.clients) socket.terminate();
    this.server.close();
    this.server.closeAllConnections();
  }

  private async respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const reply = (status: number, body: unknown): void => {
      const [text, headers] =
        body instanceof Page
          ? [
              body.html,
              { 'content-type': 'text/html; charset=utf-8', 'content-security-policy': body.contentSecurityPolicy },
            ]
          : [JSON.stringify(body), { 'content-type': 'application/json' }];
      response.writeHead(status, { ...HEADERS, ...headers }).end(text);
    };
    const key = `${request.method} ${urlOf(request).pathname}`;
    if (this.forbidden.has(key)) return reply(403, { error: this.forbidden.get(key) });
    const route = this.routes.get(key);
    if (!route) return reply(404, { error: 'There is no such route' });
    const refusal = refusalOf(request, route.token, this.host);
    if (refusal) return reply(refusal.status, { error: refusal.error });
    try {
      reply(200, (await route.handle(await readJson(request))) ?? {});
    } catch (error) {
      reply(error instanceof InputError ? 400 : 500, { error: causeOf(error) });
    }
  }
}
