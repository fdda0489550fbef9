import { z } from 'zod';

export interface ControlAccess {
  readonly url: string;
  readonly token: string;
}

export interface ControlAnswer {
  readonly ok: boolean;
  readonly status: number;
  /** Undefined unless it is JSON. */
  readonly body: unknown;
  readonly error?: string;
}

/** Sends one request to `POST /control`. Rejects with the cause if nothing answers. */
export async function postControl(
  { url, token }: ControlAccess,
  request: unknown,
  patienceMs: number,
): Promise<ControlAnswer> {
  const response = await fetch(new URL('/control', url), {
    method: 'POST',
    headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
    body: JSON.stringify(request),
    redirect: 'error',
    signal: AbortSignal.timeout(patienceMs),
  }).catch((error: Error) => {
    throw error.cause instanceof Error ? error.cause : error;
  });
  const body: unknown = await response.json().catch(() => undefined);
  const { ok, status } = response;
  return { ok, status, body, error: z.object({ error: z.string() }).safeParse(body).data?.error };
}
