import { recordMessage } from '../evidence/messages.js';
import type { Channel, Frame, FrameContent, Sender } from '../net/frame.js';
import type { Micros } from '../values/time.js';
import type { ShownMessage } from './protocol.js';

const KEPT = 20_000;
const ROOM = 16 * 1024 * 1024;

export interface Entry {
  readonly message: ShownMessage;
  readonly routine: boolean;
  /** All that a search looks through, in lower case. */
  readonly text: string;
}

/** The latest frames. Their bytes are copied into a ring, and read again if somebody looks, so heavy flow costs little. */
export class TrafficLog {
  /** Frames so far, which is also the latest one's number. */
  count = 0;
  private readonly times = new Float64Array(KEPT);
  private readonly channels = new Array<Channel>(KEPT);
  private readonly senders = new Array<Sender>(KEPT);
  private readonly kinds = new Array<Frame['kind']>(KEPT);
  /** Counted through every turn of the ring. */
  private readonly starts = new Float64Array(KEPT);
  private readonly lengths = new Int32Array(KEPT);
  private readonly ring = Buffer.allocUnsafeSlow(ROOM);
  private end = 0;
  private readonly entries = new Array<Entry | undefined>(KEPT);

  get oldest(): number {
    let number = Math.max(1, this.count - KEPT + 1);
    while (number < this.count && this.starts[number % KEPT]! < this.end - ROOM) number++;
    return number;
  }

  add({ time, channel, from, kind, bytes }: Frame): void {
    const at = ++this.count % KEPT;
    this.times[at] = time;
    this.channels[at] = channel;
    this.senders[at] = from;
    this.kinds[at] = kind;
    const left = ROOM - (this.end % ROOM);
    if (bytes.length > left) this.end += left;
    this.ring.set(bytes, this.end % ROOM);
    this.starts[at] = this.end;
    this.end += this.lengths[at] = bytes.length;
    this.entries[at] = undefined;
  }

  /** What can be known without reading the message. */
  origin(number: number): { channel: Channel; from: Sender } {
    return { channel: this.channels[number % KEPT]!, from: this.senders[number % KEPT]! };
  }

  entry(number: number): Entry {
    return (this.entries[number % KEPT] ??= this.read(number));
  }

  private read(number: number): Entry {
    const { channel, from } = this.origin(number);
    const time: Micros = this.times[number % KEPT]!;
    const start = this.starts[number % KEPT]! % ROOM;
    const bytes = this.ring.subarray(start, start + this.lengths[number % KEPT]!);
    let content: FrameContent = { kind: this.kinds[number % KEPT]!, bytes };
    if (content.kind === 'message') channel.wire.reader((again) => (content = again))(content.bytes);
    const frame: Frame = { ...content, number, time, channel, from };
    const message = recordMessage(frame);
    const fields = message.fields?.map(
      ({ name, value, meaning }) => `${name}=${value} ${meaning ? `${name}=${meaning}` : ''}`,
    );
    return {
      message,
      routine: channel.wire.isRoutine(frame),
      text: [message.title, message.raw, ...(fields ?? [])].join(' ').toLowerCase(),
    };
  }
}
