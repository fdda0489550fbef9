import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';

// Who may use the HTTP port.

export interface Refusal {
  readonly status: 401 | 403;
  readonly error: string;
}

export function newToken(): string {
  return randomBytes(24).toString('base64url');
}

export function urlOf(request: IncomingMessage): URL {
  const base = 'http://localhost';
  return new URL(URL.canParse(request.url ?? '', base) ? (request.url ?? '') : '/unreadable', base);
}

export function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '::1' || (isIP(host) === 4 && host.startsWith('127.'));
}

/** Another site can point a name of its own at this machine, but not an address or one of the machine's own names. */
function isOwnHost(header: string, listeningOn: string): boolean {
  if (!URL.canParse(`http://${header}`)) return false;
  const name = new URL(`http://${header}`).hostname.replace(/^\[|\]$/g, '');
  if (isLoopback(name) || name === listeningOn.toLowerCase()) return true;
  return !isLoopback(listeningOn) && (isIP(name) !== 0 || name === hostname().toLowerCase());
}

function bears(request: IncomingMessage, token: string): boolean {
  const header = /^Bearer (.+)$/i.exec(request.headers.authorization ?? '')?.[1];
  const [given, wanted] = [Buffer.from(header ?? urlOf(request).searchParams.get('token') ?? ''), Buffer.from(token)];
  return given.length === wanted.length && timingSafeEqual(given, wanted);
}

export function refusalOf(request: IncomingMessage, token: string, listeningOn: string): Refusal | undefined {
  const { host = '', origin } = request.headers;
  if (!isOwnHost(host, listeningOn)) return { status: 403, error: 'The Host header does not name this server' };
  // Only a browser sends an Origin, and only our own page may use one.
  if (origin !== undefined && origin !== `http://${host}`)
    return { status: 403, error: 'The request comes from another site' };
  return bears(request, token) ? undefined : { status: 401, error: 'The token is missing or wrong' };
}
