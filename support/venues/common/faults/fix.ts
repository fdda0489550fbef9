import type { Fields, FixMessage } from '../../../protocols/fix/message.js';
import { decode } from '../../../protocols/fix/reader.js';
import { FixSession } from '../../../protocols/fix/session/session.js';
import { Tag } from '../../../protocols/fix/standard-fields.js';
import { encode } from '../../../protocols/fix/writer.js';
import { onWire, patch, type Quirk } from './fault.js';

/** Gives a message's fields anew, from MsgType up to the CheckSum. */
export type Edit = (fields: Fields, message: FixMessage) => Fields;

/** Messages as the wire spells them: `35=8|150=F,G|44` is a Trade or Trade Correct report that has a Price. */
export type Pattern = string | ((message: FixMessage) => boolean);

export function matches(message: FixMessage, pattern: Pattern): boolean {
  if (typeof pattern !== 'string') return pattern(message);
  return pattern.split('|').every((part) => {
    const [tag, values] = part.split('=');
    return message.all(Number(tag)).some((value) => values?.split(',').includes(value) ?? true);
  });
}

export function without(...tags: readonly number[]): Edit {
  return (fields) => fields.filter(([tag]) => !tags.includes(tag));
}

export function changing(changed: number, change: (value: string, message: FixMessage) => string | number): Edit {
  return (fields, message) =>
    fields.map(([tag, value]) => [tag, tag === changed ? `${change(value, message)}` : value]);
}

/** A field that is not there goes at the end. */
export function setting(tag: number, value: string): Edit {
  return (fields, message) =>
    message.has(tag) ? changing(tag, () => value)(fields, message) : [...fields, [tag, value]];
}

export function copying(from: number, to: number): Edit {
  return changing(to, (value, message) => message.get(from) ?? value);
}

export function edited(message: FixMessage, ...edits: readonly Edit[]): Buffer {
  const fields = edits.reduce<Fields>((each, edit) => edit(each, message), message.fields().slice(2, -1));
  return encode(message.get(Tag.BeginString)!, fields);
}

/** A session with its private steps in reach. The compiler still holds each to its name and type. */
export type OpenSession = Pick<FixSession, keyof FixSession> & {
  application: FixSession['application'];
  apply: FixSession['apply'];
  dispatch: FixSession['dispatch'];
  moveTo: FixSession['moveTo'];
  receiveEarly: FixSession['receiveEarly'];
  receiveLogon: FixSession['receiveLogon'];
  receiveOld: FixSession['receiveOld'];
  receiveReset: FixSession['receiveReset'];
  requestResend: FixSession['requestResend'];
  sendLogon: FixSession['sendLogon'];
  serveResend: FixSession['serveResend'];
  violationIn: FixSession['violationIn'];
};

export function inSession(change: (session: OpenSession) => void): Quirk {
  return ({ ports }) => {
    for (const { session } of ports) if (session instanceof FixSession) change(session as unknown as OpenSession);
  };
}

/** The session never sees these messages. */
export function deafTo(isLost: (message: FixMessage, session: OpenSession) => boolean): Quirk {
  return inSession((session) => patch(session, 'receive', (receive, each) => isLost(each, session) || receive(each)));
}

/** Puts any bytes on the wire in place of each such message. */
export function writesBytes(pattern: Pattern, change: (message: FixMessage) => Buffer): Quirk {
  return onWire((wire, { endpoint }) => {
    if (!endpoint.fix) return;
    patch(wire, 'write', (write, bytes) => {
      const message = decode(bytes);
      write(matches(message, pattern) ? change(message) : bytes);
    });
  });
}

export function writes(pattern: Pattern, ...edits: readonly Edit[]): Quirk {
  return writesBytes(pattern, (message) => edited(message, ...edits));
}

/** The session takes each such message rightly, and the application gets these in its place. */
export function applies(pattern: Pattern, change: (message: FixMessage) => readonly FixMessage[]): Quirk {
  return inSession(({ application }) => {
    for (const name of ['message', 'rejected'] as const)
      patch(application, name, (apply, message) => {
        for (const each of matches(message, pattern) ? change(message) : [message]) apply(each);
      });
  });
}

export function reads(pattern: Pattern, ...edits: readonly Edit[]): Quirk {
  return applies(pattern, (message) => [decode(edited(message, ...edits))]);
}

export function ignores(pattern: Pattern): Quirk {
  return applies(pattern, () => []);
}

/** The simulator keeps fills by ExecID, so a report's second copy needs another to count. */
export function appliesTwice(pattern: Pattern): Quirk {
  const again = changing(Tag.ExecID, (id) => `${id}-2`);
  return applies(pattern, (message) => [message, matches(message, '35=8') ? decode(edited(message, again)) : message]);
}

/** Spells the member's own identifiers in another way, and reads them back. */
export function renames(tags: readonly number[], rename: (id: string, count: number) => string): Quirk {
  return (bench) => {
    const [outer, inner] = [new Map<string, string>(), new Map<string, string>()];
    const outward = (id: string): string => {
      if (!outer.has(id)) outer.set(id, rename(id, outer.size + 1));
      inner.set(outer.get(id)!, id);
      return outer.get(id)!;
    };
    const echoes = [...tags, Tag.BusinessRejectRefID];
    writes('35', ...tags.map((tag) => changing(tag, outward)))(bench);
    reads('35', ...echoes.map((tag) => changing(tag, (id) => inner.get(id) ?? id)))(bench);
  };
}

/** A message that the session sends of its own accord, after it has applied one of these. */
export function answers(pattern: Pattern, msgType: string, body: (message: FixMessage) => Fields): Quirk {
  return inSession((session) =>
    patch(session, 'dispatch', (dispatch, message) => {
      dispatch(message);
      if (matches(message, pattern)) session.send(msgType, body(message));
    }),
  );
}

export const ORDER_IDS: readonly number[] = [Tag.ClOrdID, Tag.OrigClOrdID];

/** Names an order by the first ClOrdID that it had, whatever replaced that since. */
export const chainsFromFirst: Quirk = (bench) => {
  const earlier = new Map<string | undefined, string>();
  const first = changing(Tag.OrigClOrdID, (id, message) => {
    earlier.set(message.get(Tag.ClOrdID), earlier.get(id) ?? id);
    return earlier.get(id) ?? id;
  });
  writes('35=F,G', first)(bench);
};

/** An hour ahead, as in most of Europe's winter. */
export function inLocalTime(tag: number): Edit {
  return changing(tag, (time) =>
    time.replace(/-(\d\d)/, (_, hour) => `-${`${(Number(hour) + 1) % 24}`.padStart(2, '0')}`),
  );
}
