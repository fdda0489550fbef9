import { useEffect, useRef, useState } from 'preact/hooks';
import type { ConsoleState, PageRequest } from '../protocol.js';

const TOKEN = new URLSearchParams(location.search).get('token') ?? '';
const RETRY_MS = 1000;

export type LinkState = 'connecting' | 'live' | 'lost' | 'ended';
export type Send = (request: PageRequest) => void;

/** The server's state, kept up to date over a WebSocket that comes back by itself. */
export function useServer(): { state: ConsoleState; link: LinkState; send: Send } {
  const [state, setState] = useState<ConsoleState>({});
  const [link, setLink] = useState<LinkState>('connecting');
  const socket = useRef<WebSocket | undefined>(undefined);

  useEffect(() => {
    let ended = false;
    const connect = (): void => {
      const opened = (socket.current = new WebSocket(
        `ws://${location.host}/console?token=${encodeURIComponent(TOKEN)}`,
      ));
      opened.onopen = () => setLink('live');
      opened.onmessage = ({ data }) => {
        const update = JSON.parse(data as string) as ConsoleState;
        ended ||= update.ending !== undefined;
        setState((before) => ({ ...before, ...update }));
      };
      opened.onclose = () => {
        setLink(ended ? 'ended' : 'lost');
        if (!ended) setTimeout(connect, RETRY_MS);
      };
    };
    connect();
  }, []);

  const send: Send = (request) => {
    if (socket.current?.readyState === WebSocket.OPEN) socket.current.send(JSON.stringify(request));
  };
  return { state, link, send };
}

export interface Outcome {
  readonly ok: boolean;
  readonly text: string;
}

export async function runControl(command: string, parameters: object): Promise<Outcome> {
  try {
    const body = JSON.stringify({ command, ...parameters });
    const response = await fetch('/control', { method: 'POST', headers: { authorization: `Bearer ${TOKEN}` }, body });
    const reply = (await response.json()) as { error?: string };
    if (!response.ok) return { ok: false, text: reply.error ?? response.statusText };
    return { ok: true, text: Object.keys(reply).length > 0 ? JSON.stringify(reply, null, 1) : `${command}: done` };
  } catch {
    return { ok: false, text: 'The sandbox cannot be reached' };
  }
}
