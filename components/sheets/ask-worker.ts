import { UserError } from "#lib/base/user-error.ts";
import type { Answer, Methods } from "./sheet-worker.ts";

type Result<Method extends keyof Methods> = Awaited<ReturnType<Methods[Method]>>;

let worker: Worker | undefined;

/** Reading, planning and inviting a long sheet take seconds, so all run beside the page. */
export function askWorker<Method extends keyof Methods>(
  method: Method,
  request: Parameters<Methods[Method]>[0],
  onProgress?: (done: number, total: number) => void,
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
      if ("progress" in data) return onProgress?.(...data.progress);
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
