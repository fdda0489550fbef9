import type { Place } from '../evidence/record.js';
import type { Frame, FrameContent } from '../net/frame.js';
import type { Micros } from '../values/time.js';

/** Takes one file's bytes, however they are split. */
export interface TrafficReader {
  push(chunk: Buffer): void;
  end(): void;
}

/** Something read from a file, before it is known whose it is. A capture gives it a time. */
export interface Sighting extends FrameContent, Place {
  readonly time?: Micros;
}

export interface PlacedFrame extends Frame, Place {}
