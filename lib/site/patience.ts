import { pause } from "#lib/base/pause.ts";

/** After this long, a refusal is shown like any other failure. */
const PATIENCE_MS = 120_000;
/** Keeps a room from coming back in the same instant. */
const SPREAD_MS = 1000;

export interface Answer {
  status?: number;
  headers?: Headers;
  cause?: Answer;
}

let heldUntil = 0;

/** Whether a request is waiting for its turn. Reads that could be put off would only lengthen the line. */
export function isHeldBack(): boolean {
  return performance.now() < heldUntil;
}

/** The wait that a 429 asks for, whether in a response or deep in one of viem's errors. */
export function noteWait({ status, headers, cause }: Answer): number | undefined {
  const wait = 1000 * Number(headers?.get("retry-after") ?? NaN);
  if (status !== 429 || !(wait <= PATIENCE_MS)) return cause && noteWait(cause);
  heldUntil = performance.now() + wait + SPREAD_MS;
  return wait;
}

/** False if the answer is final. */
export async function waitOut(
  answer: Answer,
  since: number,
  signal?: AbortSignal,
): Promise<boolean> {
  const wait = noteWait(answer);
  if (wait === undefined || performance.now() + wait - since > PATIENCE_MS) return false;
  await pause(wait + Math.random() * SPREAD_MS, signal);
  return true;
}

/** Asks again for as long as the site says when to. It has done nothing with what it turned away. */
export async function patiently(
  ask: () => Promise<Response>,
  signal?: AbortSignal,
): Promise<Response> {
  for (const since = performance.now(); ;) {
    const response = await ask();
    if (!(await waitOut(response, since, signal))) return response;
  }
}
