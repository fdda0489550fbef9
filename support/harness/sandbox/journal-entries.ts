import type { Micros } from '../../values/time.js';

/** By their codes in the file. New kinds go at the end. */
const KINDS = [
  'open',
  'receive',
  'closed',
  'congested',
  'drained',
  'poll',
  'advance',
  'control',
  'restart',
  'stop',
] as const;
const HEAD = 29;

/** One input to a venue. */
export interface Entry {
  readonly kind: (typeof KINDS)[number];
  /** The FIX connection that it concerns, or 0. */
  readonly link: number;
  readonly sessionTime: Micros;
  /** The market clock moves here first. */
  readonly marketTime: Micros;
  /** Of what the venue had sent before this input, so that a replay can tell if it goes another way. */
  readonly digest: number;
  /** An endpoint's name, a member's bytes or a control request. */
  readonly payload: Buffer;
}

export function encodeEntries(entries: readonly Entry[]): Buffer {
  const bytes = Buffer.allocUnsafe(entries.reduce((size, { payload }) => size + HEAD + payload.length, 0));
  let at = 0;
  for (const { kind, link, sessionTime, marketTime, digest, payload } of entries) {
    at = bytes.writeUInt8(KINDS.indexOf(kind), at);
    at = bytes.writeUInt32LE(link, at);
    at = bytes.writeDoubleLE(sessionTime, at);
    at = bytes.writeDoubleLE(marketTime, at);
    at = bytes.writeInt32LE(digest, at);
    at = bytes.writeUInt32LE(payload.length, at);
    at += payload.copy(bytes, at);
  }
  return bytes;
}

export function* decodeEntries(bytes: Buffer): Generator<Entry> {
  for (let at = 0; at < bytes.length;) {
    const end = at + HEAD + bytes.readUInt32LE(at + 25);
    yield {
      kind: KINDS[bytes[at]!]!,
      link: bytes.readUInt32LE(at + 1),
      sessionTime: bytes.readDoubleLE(at + 5),
      marketTime: bytes.readDoubleLE(at + 13),
      digest: bytes.readInt32LE(at + 21),
      payload: bytes.subarray(at + HEAD, end),
    };
    at = end;
  }
}
