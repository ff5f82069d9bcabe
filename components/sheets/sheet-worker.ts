import { inviteSession } from "#components/rewards/invitations/console/invite-session.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { session } from "./sheet-session.ts";

const methods = { ...session, ...inviteSession };

export type Methods = typeof methods;

export interface Question {
  method: keyof Methods;
  request: never;
}

export type Answer<Value> =
  { value: Value } | { problem: string } | { progress: [done: number, total: number] };

const PROGRESS_STEPS = 100;

/** Each question brings a port of its own, for word of its progress and then the answer. */
addEventListener("message", async ({ data, ports: [port] }: MessageEvent<Question>) => {
  function report(done: number, total: number): void {
    if (done % Math.ceil(total / PROGRESS_STEPS) === 0)
      port?.postMessage({ progress: [done, total] });
  }
  try {
    port?.postMessage({ value: await methods[data.method](data.request, report) });
  } catch (error) {
    port?.postMessage({ problem: explainError(error) });
  }
});
