import type { FixMessage } from '../protocols/fix/message.js';
import type { Micros } from '../values/time.js';

export type Sender = 'member' | 'venue';

/** One connection, as the traffic shows it. */
export interface Channel {
  readonly id: number;
  readonly endpoint: string;
  readonly wire: WireFormat;
  /** False for the firms that the harness plays: their traffic is kept, but not checked. */
  readonly watched: boolean;
  /** Known from its first message that names one. */
  login?: string;
  /** The harness took this connection's opening sequence numbers as they came, so checks must too. */
  adopted?: boolean;
  /** In an audit: the file lacks its opening, one of its sides or some of its messages. */
  partial?: boolean;
}

export interface FrameContent {
  readonly kind: 'message' | 'garbled' | 'open' | 'close';
  readonly bytes: Buffer;
  /** On a FIX connection: the message, or what could be read of a garbled one. */
  readonly fix?: FixMessage;
  /** What is wrong with a garbled one. */
  readonly problem?: string;
}

/** One message on the wire, or the opening or closing of a connection. */
export interface Frame extends FrameContent {
  /** Counts from 1 over the whole run. */
  readonly number: number;
  readonly time: Micros;
  readonly channel: Channel;
  readonly from: Sender;
}

export interface DecodedField {
  readonly name: string;
  readonly value: string;
  readonly tag?: number;
  /** The name of a coded value. */
  readonly meaning?: string;
}

/** A message for people, with passwords masked. */
export interface Decoded {
  readonly title: string;
  readonly fields: readonly DecodedField[];
  readonly raw: string;
}

/** How to read one endpoint's bytes. */
export interface WireFormat {
  /** As the ready file names it. */
  readonly protocol: string;
  /** A reader for one direction of one connection. */
  reader(emit: (content: FrameContent) => void): (chunk: Buffer) => void;
  loginOf(frame: Frame): string | undefined;
  /** The frame's bytes with any password hidden, and still as well or ill formed as they were. */
  masked(frame: Frame): Buffer;
  decode(frame: Frame): Decoded;
  /** Heartbeats and the like, which a short listing leaves out. */
  isRoutine(frame: Frame): boolean;
}

export function decodeFrame(frame: Frame): Decoded {
  if (frame.kind === 'open') return { title: 'Connects', fields: [], raw: '' };
  if (frame.kind === 'close') return { title: 'Closes the connection', fields: [], raw: '' };
  return frame.channel.wire.decode(frame);
}
