import { Stop } from '../harness/problems.js';

export const EXIT = { pass: 0, fail: 1, usage: 2, incomplete: 3 } as const;

/** Aborts on Ctrl-C or a request to end. A second one ends the process at once. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(name, () => {
      if (controller.signal.aborted) process.exit(EXIT.incomplete);
      controller.abort(new Stop('The run was interrupted'));
    });
  }
  return controller.signal;
}
