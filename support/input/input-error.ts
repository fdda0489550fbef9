export const MAX_LISTED_FAULTS = 100;

/** Something that the user gave is wrong. The command prints the message alone and exits with 2. */
export class InputError extends Error {
  constructor(problems: string | readonly string[]) {
    const all = [problems].flat();
    const rest = all.length > MAX_LISTED_FAULTS ? [`Only the first ${MAX_LISTED_FAULTS} faults are listed`] : [];
    super([...all.slice(0, MAX_LISTED_FAULTS), ...rest].join('\n'));
  }
}

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of the path is not a folder',
  EEXIST: 'a file is in the way',
  EACCES: 'permission is denied',
  EADDRINUSE: 'the port is in use',
  EADDRNOTAVAIL: 'this machine has no such address',
  ECONNREFUSED: 'nothing is listening there',
};

/** The cause of an error in a few words. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return SYSTEM_CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? error.message;
}

/** Runs two readers, and throws the faults of both as one. */
export function readBoth<A, B>(first: () => A, second: () => B): [A, B] {
  const faults: string[] = [];
  const results = [first, second].map((read) => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return void faults.push(error.message);
    }
  });
  if (faults.length > 0) throw new InputError(faults);
  return results as [A, B];
}
