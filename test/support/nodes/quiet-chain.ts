import type { TestServer } from "../proxy.ts";
import { startEndpoint } from "./endpoint.ts";

/** Like go-ethereum, it estimates in the last block unless told otherwise. Anvil does in the next. */
export function startQuietChain(rpcUrl: string): Promise<TestServer> {
  return startEndpoint(rpcUrl, (method, params, ask) =>
    ask(method, method === "eth_estimateGas" ? [params[0], params[1] ?? "latest"] : params),
  );
}
