import type { Clock, Micros } from '../values/time.js';
import type { Observer } from './connection.js';
import type { Channel, Frame, FrameContent, Sender } from './frame.js';

const NOTHING = Buffer.alloc(0);

/** Turns the bytes of every connection into one ordered stream of frames. It keeps none of them. */
export class Tap {
  private readonly listeners = new Set<(frame: Frame) => void>();
  private frames = 0;
  private channels = 0;

  constructor(private readonly clock: Clock) {}

  /** Returns the way to stop listening. */
  onFrame(listener: (frame: Frame) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Starts on a new connection. `self` is the side whose socket the observer is put on. */
  open(about: Omit<Channel, 'id'>, self: Sender): Observer & { readonly channel: Channel } {
    const channel: Channel = { ...about, id: ++this.channels };
    const peer = self === 'venue' ? 'member' : 'venue';
    this.emit(channel, 'member', { kind: 'open', bytes: NOTHING });
    return {
      channel,
      read: channel.wire.reader((content) => this.emit(channel, peer, content)),
      wrote: channel.wire.reader((content) => this.emit(channel, self, content)),
      closed: (byPeer) => this.emit(channel, byPeer ? peer : self, { kind: 'close', bytes: NOTHING }),
    };
  }

  protected now(): Micros {
    return this.clock.now();
  }

  private emit(channel: Channel, from: Sender, { kind, bytes, fix, problem }: FrameContent): void {
    const frame: Frame = { number: ++this.frames, time: this.now(), channel, from, kind, bytes, fix, problem };
    if (channel.login === undefined && from === 'member') channel.login = channel.wire.loginOf(frame);
    for (const listener of this.listeners) listener(frame);
  }
}
