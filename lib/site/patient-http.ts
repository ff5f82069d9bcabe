import { http, type HttpTransportConfig, type Transport } from "viem";
import { type Answer, noteWait, waitOut } from "./patience.ts";

/** viem's `http`, which by itself would give up after its few retries. Apart, since every page loads the rest. */
export function patientHttp(url: string, config: HttpTransportConfig): Transport {
  return (options) => {
    const onFetchResponse = (response: Response): void => void noteWait(response);
    const inner = http(url, { ...config, onFetchResponse })(options);

    async function request(...asked: Parameters<typeof inner.request>): Promise<unknown> {
      for (const since = performance.now(); ;) {
        try {
          return await inner.request(...asked);
        } catch (error) {
          if (!(await waitOut(error as Answer, since, asked[1]?.signal))) throw error;
        }
      }
    }
    return { ...inner, request: request as typeof inner.request };
  };
}
