import type { Sender } from '../../net/frame.js';

// A capture may use any ports, and may begin or resume in the middle of a message.

export interface Foothold {
  /** Where a message starts. */
  readonly offset: number;
  /** Who sends such messages, if they show it. */
  readonly from?: Sender;
}

/** `aligned` says that the bytes are the first of their connection. */
type Recogniser = (bytes: Buffer, aligned: boolean) => Foothold | undefined;

function senderOf(type: string): Sender | undefined {
  if (type === '+') return undefined;
  return 'LROU'.includes(type) ? 'member' : 'venue';
}

const fix: Recogniser = (bytes, aligned) => {
  const offset = bytes.toString('latin1').search(/8=FIXT?\.\d\.\d\x01/);
  return offset < 0 || (aligned && offset > 0) ? undefined : { offset };
};

const ITCHMD_PACKET = /^(L[ -~]{20,60}\r?|A[ -~]{10,30}\d|J[A-Z]|S\d{11}[ -~]+|[HRO]|\+[ -~]*)$/;

const itchmd: Recogniser = (bytes, aligned) => {
  const lines = bytes.toString('latin1').split('\n').slice(0, -1);
  const skipped = !aligned && lines.length > 1 && !ITCHMD_PACKET.test(lines[0]!) ? lines.shift()!.length + 1 : 0;
  if (!ITCHMD_PACKET.test(lines[0] ?? '')) return undefined;
  return { offset: skipped, from: lines.map((line) => senderOf(line[0] ?? '+')).find(Boolean) };
};

/** The lengths that each type of packet may have. */
const SOUPBINTCP_LENGTHS: Readonly<Record<string, readonly [number, number]>> = {
  ...{ L: [20, 60], A: [21, 31], J: [2, 2], S: [2, 512], U: [1, 512], '+': [1, 512] },
  ...{ H: [1, 1], R: [1, 1], O: [1, 1], Z: [1, 1] },
};
const SOUPBINTCP_RUN = 4;

function soupPacketsAt(bytes: Buffer, offset: number, enough: number): Foothold | undefined {
  let from: Sender | undefined;
  let at = offset;
  for (let count = 0; count < enough && at !== bytes.length; count++) {
    if (at + 3 > bytes.length) return undefined;
    const [length, type] = [bytes.readUInt16BE(at), String.fromCharCode(bytes[at + 2]!)];
    const [least, most] = SOUPBINTCP_LENGTHS[type] ?? [1, 0];
    if (length < least || length > most) return undefined;
    from ??= senderOf(type);
    at += 2 + length;
  }
  return { offset, from };
}

const soupbintcp: Recogniser = (bytes, aligned) => {
  if (aligned) return bytes.length > 0 ? soupPacketsAt(bytes, 0, 1) : undefined;
  for (let offset = 0; offset + 3 <= bytes.length; offset++) {
    const foothold = soupPacketsAt(bytes, offset, SOUPBINTCP_RUN);
    // One short packet at the end of other bytes could be chance.
    if (foothold && (offset === 0 || bytes.length - offset > 8)) return foothold;
  }
  return undefined;
};

/** By the protocol's name in a ready file. */
export const RECOGNISERS: Readonly<Record<string, Recogniser>> = { fix, itchmd, soupbintcp };
