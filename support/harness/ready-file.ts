import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { z } from 'zod';
import { causeOf, InputError } from '../input/input-error.js';
import { readTextFile } from '../input/text-file.js';
import { endpointAddress, loginDetails } from '../venues/common/driver/session-asks.js';

const access = z.object({ url: z.string(), token: z.string() });

const readyFile = z.object({
  venue: z.string(),
  endpoints: z.record(z.string(), endpointAddress),
  logins: z.array(loginDetails),
  driver: access.optional(),
  control: access.optional(),
});

/** Where everything listens. */
export type ReadyFile = z.output<typeof readyFile>;

/** A program that waits for the file never sees half of it. It holds passwords, so only its owner may read it. */
export function writeReadyFile(path: string, ready: ReadyFile): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, `${JSON.stringify(ready, null, 2)}\n`, { mode: 0o600 });
    renameSync(draft, path);
  } catch (error) {
    throw new InputError(`Cannot write the ready file ${path}: ${causeOf(error)}`);
  }
}

export function readReadyFile(path: string): ReadyFile {
  const text = readTextFile(path);
  try {
    return readyFile.parse(JSON.parse(text));
  } catch (error) {
    const [issue] = error instanceof z.ZodError ? error.issues : [];
    throw new InputError(
      `${path} is not a ready file: ${issue ? `${issue.path.join('.')}: ${issue.message}` : causeOf(error)}`,
    );
  }
}
