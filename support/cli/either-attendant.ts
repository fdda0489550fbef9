import type { z } from 'zod';
import type { RecordedMessage } from '../evidence/record.js';
import type { Attendant, RunControls } from '../harness/seats/attended.js';

/** One person with several ways in, such as the terminal and the page. The first answer counts. */
export class EitherAttendant implements Attendant {
  constructor(private readonly ways: readonly Attendant[]) {}

  begin(controls: RunControls): void {
    for (const way of this.ways) way.begin(controls);
  }

  instruct(text: string): void {
    for (const way of this.ways) way.instruct(text);
  }

  arrived(message: RecordedMessage): void {
    for (const way of this.ways) way.arrived(message);
  }

  question(text: string, shape: z.ZodObject, signal: AbortSignal): Promise<unknown> {
    return this.first(signal, (way, asking) => way.question(text, shape, asking));
  }

  wantsRetry(signal: AbortSignal): Promise<boolean> {
    return this.first(signal, (way, asking) => way.wantsRetry(asking));
  }

  close(): void {
    for (const way of this.ways) way.close();
  }

  private async first<T>(signal: AbortSignal, ask: (way: Attendant, asking: AbortSignal) => Promise<T>): Promise<T> {
    const asking = new AbortController();
    const abort = (): void => asking.abort(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    try {
      return await Promise.race(this.ways.map((way) => ask(way, asking.signal)));
    } finally {
      signal.removeEventListener('abort', abort);
      asking.abort();
    }
  }
}
