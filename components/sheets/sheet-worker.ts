import { explainError } from "#lib/chain/errors/explain.ts";
import { session } from "./sheet-session.ts";

export interface Question {
  method: keyof typeof session;
  request: never;
}

export type Answer<Value> = { value: Value } | { problem: string };

/** Each question brings a port of its own for the answer. */
addEventListener("message", async ({ data, ports: [port] }: MessageEvent<Question>) => {
  try {
    port?.postMessage({ value: await session[data.method](data.request) });
  } catch (error) {
    port?.postMessage({ problem: explainError(error) });
  }
});
