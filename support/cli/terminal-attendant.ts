import { createInterface, type Interface } from 'node:readline';
import type { z } from 'zod';
import { printable } from '../evidence/messages.js';
import type { RecordedMessage } from '../evidence/record.js';
import type { Attendant, RunControls } from '../harness/seats/attended.js';
import { hintFor, readAnswer, askedFields } from '../harness/seats/typed-answers.js';
import { print } from './output.js';

/** A person at the terminal. */
export class TerminalAttendant implements Attendant {
  private lines: Interface | undefined;
  private controls: RunControls | undefined;
  /** Takes the next line, while a prompt is open. */
  private take: ((line: string) => void) | undefined;
  private betweenScenarios = false;

  constructor(
    private readonly input: NodeJS.ReadableStream,
    private readonly inputEnded: (controls: RunControls) => void,
  ) {}

  begin(controls: RunControls): void {
    this.controls = controls;
    this.lines = createInterface({ input: this.input, terminal: false });
    this.lines.on('line', (line) => this.hear(line));
    this.lines.on('close', () => this.controls && this.inputEnded(this.controls));
    print('At any time, type "retry" to start a scenario again, "skip" to leave it out, or "quit".');
  }

  instruct(text: string): void {
    print(`  > ${text}`);
  }

  arrived({ endpoint, title, raw }: RecordedMessage): void {
    print(printable(`    arrived on ${endpoint}: ${title}  ${raw}`.trimEnd()));
  }

  async question(text: string, shape: z.ZodObject, signal: AbortSignal): Promise<unknown> {
    this.instruct(text);
    const fields = askedFields(shape);
    if (fields.length === 0) await this.prompt('Press Enter when that is done', signal);
    const answer: Record<string, unknown> = {};
    for (const { name, field, required } of fields) {
      for (;;) {
        const typed = await this.prompt(
          `${field.description}${hintFor(field)}${required ? '' : ' (or Enter)'}`,
          signal,
        );
        if (!required && typed.trim() === '') break;
        if ((answer[name] = readAnswer(field, typed)) !== undefined) break;
        print('    That is not an answer of the right kind.');
      }
    }
    return answer;
  }

  async wantsRetry(signal: AbortSignal): Promise<boolean> {
    this.betweenScenarios = true;
    const typed = await this.prompt('Type "retry" to play it again, or press Enter to go on', signal).catch(() => '');
    this.betweenScenarios = false;
    return typed.trim().toLowerCase() === 'retry';
  }

  close(): void {
    this.controls = undefined;
    this.lines?.close();
  }

  private hear(line: string): void {
    const word = line.trim().toLowerCase();
    if (word === 'quit') this.controls?.stop('The person in the seat quit');
    else if ((word === 'retry' || word === 'skip') && !this.betweenScenarios) this.controls?.[word]();
    else if (this.take) this.take(line);
    else print('    Waiting for your gateway. Type "retry", "skip" or "quit" to do otherwise.');
  }

  private prompt(text: string, signal: AbortSignal): Promise<string> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const abort = (): void => {
        this.take = undefined;
        reject(signal.reason as Error);
      };
      signal.addEventListener('abort', abort, { once: true });
      this.take = (line) => {
        this.take = undefined;
        signal.removeEventListener('abort', abort);
        resolve(line);
      };
      process.stdout.write(`    ${text}: `);
    });
  }
}
