import { z } from 'zod';
import type { Attempt, RecordedMessage } from '../evidence/record.js';
import type { WrittenScenario } from '../harness/catalogue.js';
import type { Attendant, RunControls } from '../harness/seats/attended.js';
import { hintFor, readAnswer, askedFields } from '../harness/seats/typed-answers.js';
import type { PageRequest, Prompt, ShownRun } from './protocol.js';

const ARRIVALS_SHOWN = 20;

type Values = Readonly<Record<string, string>>;

/** A certification's progress and, in an attended run, the person behind the page. */
export class RunBoard implements Attendant {
  private scenarios: readonly WrittenScenario[] = [];
  private readonly attempts = new Map<number, Attempt>();
  private current = -1;
  private controls: RunControls | undefined;
  private instruction: string | undefined;
  private arrivals: RecordedMessage[] = [];
  private open: { prompt: Prompt; take(values: Values): void } | undefined;
  private prompts = 0;

  constructor(readonly attended: boolean) {}

  list(scenarios: readonly WrittenScenario[]): void {
    this.scenarios = scenarios;
  }

  started({ path, line }: WrittenScenario): void {
    this.current = this.scenarios.findIndex((each) => each.path === path && each.line === line);
    this.attempts.delete(this.current);
    this.arrivals = [];
  }

  finished(attempt: Attempt): void {
    this.attempts.set(this.current, attempt);
    this.instruction = undefined;
  }

  begin(controls: RunControls): void {
    this.controls = controls;
  }

  instruct(text: string): void {
    this.instruction = text;
  }

  arrived(message: RecordedMessage): void {
    this.arrivals = [message, ...this.arrivals].slice(0, ARRIVALS_SHOWN);
  }

  question(text: string, shape: z.ZodObject, signal: AbortSignal): Promise<unknown> {
    this.instruct(text);
    const asked = askedFields(shape);
    const fields = asked.map(({ name, field, required }) => {
      const choices = field instanceof z.ZodEnum ? field.options.map(String) : undefined;
      return { name, label: `${field.description ?? name}${choices ? '' : hintFor(field)}`, required, choices };
    });
    return this.prompt({ kind: 'question', fields }, signal, (values) => {
      const given = asked.filter(({ name, required }) => required || values[name]?.trim());
      const answer = given.map(({ name, field }) => [name, readAnswer(field, values[name] ?? '')] as const);
      const wrong = fields.find(({ name }) => answer.some(([each, value]) => each === name && value === undefined));
      return wrong ? `This cannot be read: ${wrong.label}` : Object.fromEntries(answer);
    });
  }

  async wantsRetry(signal: AbortSignal): Promise<boolean> {
    const answer = await this.prompt({ kind: 'retry', fields: [] }, signal, (values) => values).catch(() => undefined);
    return answer?.retry === 'yes';
  }

  close(): void {
    this.controls = this.open = undefined;
  }

  hear(request: Exclude<PageRequest, { type: 'watch' }>): void {
    const { open, controls } = this;
    if (request.type === 'answer') return open?.prompt.id === request.prompt ? open.take(request.values) : undefined;
    if (request.type === 'quit') controls?.stop('The person in the seat quit');
    else if (open?.prompt.kind === 'retry') open.take({ retry: request.type === 'retry' ? 'yes' : 'no' });
    else controls?.[request.type]();
  }

  view(): ShownRun {
    const { attended, current, instruction, arrivals } = this;
    const scenarios = this.scenarios.map(({ rules: [rule = ''], name, feature }, index) => {
      const { status = index === current ? 'playing' : 'waiting', reason } = this.attempts.get(index) ?? {};
      return { rule, name, feature, status, reason };
    });
    return { attended, scenarios, current, instruction, prompt: this.open?.prompt, arrived: arrivals };
  }

  /** `read` gives the answer, or what is wrong with it. */
  private prompt<T extends object>(
    shape: Omit<Prompt, 'id'>,
    signal: AbortSignal,
    read: (values: Values) => T | string,
  ): Promise<T> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const prompt = { ...shape, id: ++this.prompts };
      const close = (): void => {
        if (this.open?.prompt.id === prompt.id) this.open = this.instruction = undefined;
      };
      const take = (values: Values): void => {
        const answer = read(values);
        if (typeof answer === 'string') return void (this.open = { prompt: { ...prompt, problem: answer }, take });
        close();
        resolve(answer);
      };
      signal.addEventListener('abort', () => (close(), reject(signal.reason as Error)), { once: true });
      this.open = { prompt, take };
    });
  }
}
