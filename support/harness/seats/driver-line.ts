import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import type { WebSocket } from 'ws';
import { causeOf } from '../../input/input-error.js';

export const MAX_ANSWER_BYTES = 1024 * 1024;
const TOO_LONG = `The driver wrote a line longer than the limit of ${MAX_ANSWER_BYTES} bytes`;
const GRACE_MS = 2000;

/** One way of reaching a driver. */
export interface DriverLine {
  send(text: string): void;
  close(): void | Promise<void>;
}

export interface LineListener {
  heard(line: DriverLine, text: string): void;
  ended(line: DriverLine, reason: string): void;
}

export function socketLine(socket: WebSocket, listener: LineListener): DriverLine {
  const line: DriverLine = { send: (text) => socket.send(text), close: () => socket.close() };
  socket.on('message', (data: Buffer) => listener.heard(line, data.toString()));
  socket.on('error', ({ code, message }: NodeJS.ErrnoException) => {
    const tooLong = code === 'WS_ERR_UNSUPPORTED_MESSAGE_LENGTH';
    listener.ended(line, tooLong ? TOO_LONG : `The driver's WebSocket failed: ${message}`);
  });
  socket.on('close', () => listener.ended(line, 'The driver closed its WebSocket'));
  return line;
}

/** A driver in this process. What it throws becomes an error answer. */
export type Answerer = (ask: { readonly ask: string }) => unknown;

export function functionLine(answer: Answerer, listener: LineListener): DriverLine {
  async function reply({ id, ...ask }: { id: number; ask: string }): Promise<string> {
    try {
      return JSON.stringify({ ...((await answer(ask)) as object), id });
    } catch (error) {
      return JSON.stringify({ id, error: causeOf(error) });
    }
  }
  const line: DriverLine = {
    send: (text) =>
      void reply(JSON.parse(text) as { id: number; ask: string }).then((each) => listener.heard(line, each)),
    close: () => undefined,
  };
  return line;
}

/** Runs a command through the shell, in a process group of its own so that all it starts can be ended with it. */
export function processLine(command: string, environment: NodeJS.ProcessEnv, listener: LineListener): DriverLine {
  const child = spawn(command, { shell: true, detached: true, env: environment, stdio: ['pipe', 'pipe', 'inherit'] });
  const exited = once(child, 'exit').catch(() => undefined);
  const signal = (name: NodeJS.Signals): void => {
    try {
      process.kill(-child.pid!, name);
    } catch {
      // It has gone already.
    }
  };
  const line: DriverLine = {
    send: (text) => void child.stdin.write(`${text}\n`),
    async close() {
      child.stdin.end();
      for (const name of ['SIGTERM', 'SIGKILL'] as const) {
        await Promise.race([exited, setTimeout(GRACE_MS, undefined, { ref: false })]);
        signal(name);
      }
      child.stdout.destroy();
    },
  };
  let pending = '';
  child.stdout.setEncoding('utf8').on('data', (chunk: string) => {
    const lines = (pending + chunk).split('\n');
    pending = lines.pop()!;
    for (const text of lines) listener.heard(line, text);
    if (pending.length <= MAX_ANSWER_BYTES) return;
    pending = '';
    listener.ended(line, TOO_LONG);
  });
  child.stdin.on('error', () => undefined);
  child.on('error', (error) => listener.ended(line, `The driver could not be started: ${error.message}`));
  child.on('close', (code, name) => listener.ended(line, `The driver ended with ${name ?? `exit code ${code}`}`));
  return line;
}
