import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import type { WebSocket } from 'ws';
import { z } from 'zod';
import type { ConsoleState, PageRequest } from './protocol.js';
import type { TrafficSearch } from './traffic-search.js';

/** A page that has this much unread gets no more until it has caught up. */
const MAX_UNREAD_BYTES = 1024 * 1024;
const FAREWELL_MS = 5000;

const word = z.string().max(200);
const filter = z.object({
  text: word,
  endpoint: word,
  login: word,
  from: word,
  heartbeats: z.boolean(),
  lifeOf: z.int(),
});
const pageRequest: z.ZodType<PageRequest> = z.union([
  z.object({ type: z.literal('watch'), symbol: word.optional(), filter: filter.optional() }),
  z.object({ type: z.literal('answer'), prompt: z.int(), values: z.record(z.string(), z.string()) }),
  z.object({ type: z.enum(['retry', 'skip', 'quit']) }),
]);

/** One open page. */
export class Viewer {
  symbol: string | undefined;
  search: TrafficSearch | undefined;
  private readonly sent = new Map<string, string>();

  constructor(
    private readonly socket: WebSocket,
    hear: (request: PageRequest) => void,
  ) {
    socket.on('error', () => socket.terminate());
    socket.on('message', (data: Buffer) => {
      let request: PageRequest;
      try {
        request = pageRequest.parse(JSON.parse(data.toString()));
      } catch {
        return socket.close(1008, 'That is not a request of the console');
      }
      hear(request);
    });
  }

  get behind(): boolean {
    return this.socket.bufferedAmount > MAX_UNREAD_BYTES;
  }

  /** Sends the parts that differ from what the page has. */
  update(state: ConsoleState): void {
    const changes = Object.entries(state).flatMap(([part, value]) => {
      const json = JSON.stringify(value) as string | undefined;
      if (json === undefined || json === this.sent.get(part)) return [];
      this.sent.set(part, json);
      return `"${part}":${json}`;
    });
    if (changes.length > 0) this.socket.send(`{${changes.join()}}`);
  }

  /** Resolves when the page has read everything, or has had its chance. */
  async leave(): Promise<void> {
    const closed = once(this.socket, 'close').catch(() => undefined);
    this.socket.close();
    await Promise.race([closed, setTimeout(FAREWELL_MS, undefined, { ref: false })]);
  }
}
