import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { realpathSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../input/input-error.js';

function succeeds(attempt: Promise<unknown>): Promise<boolean> {
  return attempt.then(
    () => true,
    () => false,
  );
}

/**
 * Holds a folder for this process, and returns the way to let go. The lock is a listening local socket, which the
 * system frees however the process ends: a file with a process ID would outlive a kill -9.
 */
export async function lockFolder(folder: string): Promise<() => void> {
  const name = `venuecert-${createHash('sha256').update(realpathSync(folder)).digest('hex').slice(0, 24)}`;
  const fileless = { linux: `\0${name}`, win32: `\\\\?\\pipe\\${name}` }[process.platform as string];
  const path = fileless ?? join(tmpdir(), name);
  if (!fileless && !(await succeeds(once(connect(path), 'connect')))) rmSync(path, { force: true });
  const server = createServer((socket) => socket.destroy()).unref();
  if (await succeeds(once(server.listen(path), 'listening'))) return () => void server.close();
  throw new InputError(`${folder} is in use by another sandbox process. Stop that one, or give another --state`);
}
