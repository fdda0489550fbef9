import { decodeFrame, type Decoded, type Frame } from '../net/frame.js';
import { isoTime } from '../values/time.js';
import type { RecordedMessage } from './record.js';

export function describeFrame(frame: Frame): Omit<RecordedMessage, keyof Decoded> {
  const { number, channel, from, kind } = frame;
  const { id: connection, endpoint, login, watched } = channel;
  return { number, time: isoTime(frame.time), connection, endpoint, login, watched, from, kind };
}

export function recordMessage(frame: Frame): RecordedMessage {
  return { ...describeFrame(frame), ...decodeFrame(frame) };
}

/** Shows control characters as escapes, so that a member's text cannot steer a terminal or break a file. */
export function printable(text: string): string {
  return text.replace(/[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ufffe\uffff]/g, (character) => {
    const code = character.charCodeAt(0);
    return code > 0xff ? `\\u${code.toString(16)}` : `\\x${code.toString(16).padStart(2, '0')}`;
  });
}

/** JSON.stringify leaves some of those characters as they are. */
export function jsonText(value: unknown): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value, null, 2).replace(/[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g, escaped);
}

export function messageLine({ time, endpoint, login = 'member', from, title, raw }: RecordedMessage): string {
  const direction = from === 'member' ? `${login} -> ${endpoint}` : `${login} <- ${endpoint}`;
  return printable(`${time.slice(11, 23)}  ${direction}  ${title}  ${raw}`.trimEnd());
}
