import { UserError } from "#lib/base/user-error.ts";
import type { session } from "./sheet-session.ts";
import type { Answer } from "./sheet-worker.ts";

type Session = typeof session;
type Result<Method extends keyof Session> = Awaited<ReturnType<Session[Method]>>;

let worker: Worker | undefined;

/** Reading and planning 100,000 rows takes seconds, so both run beside the page. */
export function askWorker<Method extends keyof Session>(
  method: Method,
  request: Parameters<Session[Method]>[0],
): Promise<Result<Method>> {
  const asked = (worker ??= new Worker(new URL("./sheet-worker.ts", import.meta.url), {
    type: "module",
  }));
  return new Promise((resolve, reject) => {
    const fail = (): void => {
      stopWorker();
      reject(new UserError("The sheet reader could not run. Reload the page and try again."));
    };
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }: MessageEvent<Answer<Result<Method>>>) => {
      asked.removeEventListener("error", fail);
      port1.close();
      if ("value" in data) resolve(data.value);
      else reject(new UserError(data.problem));
    };
    asked.addEventListener("error", fail);
    asked.postMessage({ method, request }, [port2]);
  });
}

/** Frees the sheet's memory. The next question starts a new worker. */
export function stopWorker(): void {
  worker?.terminate();
  worker = undefined;
}
