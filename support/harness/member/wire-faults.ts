import type { Connection } from '../../net/connection.js';
import type { Scene } from '../scene.js';

/** Writes bytes in pieces, giving the reader the chance to read each by itself. */
export async function trickle(scene: Scene, connection: Connection, bytes: Buffer, size: () => number): Promise<void> {
  for (let start = 0; start < bytes.length;) {
    connection.deliver(bytes.subarray(start, (start += size())));
    await scene.time.gap();
  }
}
