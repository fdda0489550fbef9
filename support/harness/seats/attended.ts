import { z } from 'zod';
import { recordMessage } from '../../evidence/messages.js';
import type { Introduction, RecordedMessage } from '../../evidence/record.js';
import type { Tap } from '../../net/tap.js';
import { definitionOf, type Ask } from '../../venues/common/driver/vocabulary.js';
import type { Seat } from './seat.js';

/** What a person can do at any moment of a run. */
export interface RunControls {
  retry(): void;
  skip(): void;
  stop(reason: string): void;
}

/** A person, behind a terminal or a page. They are never shown an expected answer. */
export interface Attendant {
  begin(controls: RunControls): void;
  instruct(text: string): void;
  /** A message from their gateway. */
  arrived(message: RecordedMessage): void;
  /** Resolves to an answer of this shape. An aborted signal rejects with its reason. */
  question(text: string, shape: z.ZodObject, signal: AbortSignal): Promise<unknown>;
  /** After a failure: whether to play the scenario again. */
  wantsRetry(signal: AbortSignal): Promise<boolean>;
  close(): void;
}

export class AttendedSeat implements Seat {
  readonly kind = 'attended';

  constructor(
    private readonly attendant: Attendant,
    tap: Tap,
    /** Endpoints where nothing on the wire shows that the gateway has joined. */
    private readonly unseen: readonly string[] = [],
  ) {
    tap.onFrame((frame) => {
      // The venue's messages would give the answers away.
      const { channel, from } = frame;
      if (channel.watched && from === 'member' && !channel.wire.isRoutine(frame))
        attendant.arrived(recordMessage(frame));
    });
  }

  introduce(): Promise<Introduction> {
    return Promise.resolve({});
  }

  async ask(ask: Ask, signal: AbortSignal): Promise<unknown> {
    const definition = definitionOf(ask.ask);
    // The person must confirm an action that does not show on the wire.
    const unseen =
      ask.ask === 'connect' ? this.unseen.includes(ask.endpoint) : ask.ask === 'new-day' || ask.ask === 'new-week';
    const isQuestion = unseen || Object.keys(definition.answer.shape).length > 0;
    const fields = Object.entries(definition.answer.shape).filter(([name]) => !definition.spared?.includes(name));
    const asked = z.object(Object.fromEntries(fields));
    if (isQuestion) return this.attendant.question(definition.say(ask), asked, signal);
    this.attendant.instruct(definition.say(ask));
    return {};
  }

  close(): void {
    this.attendant.close();
  }
}
