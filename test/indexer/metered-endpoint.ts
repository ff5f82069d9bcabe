import { startProxy, type TestServer } from "../support/proxy.ts";

export interface MeteredEndpoint extends TestServer {
  /** The requests so far, refused ones too, by method. */
  counts: Map<string, number>;
}

/** Counts what it is asked, and caps `eth_getLogs` as a free plan does. */
export async function startMeteredEndpoint(rpcUrl: string, cap = 10): Promise<MeteredEndpoint> {
  const counts = new Map<string, number>();
  const proxy = await startProxy(rpcUrl, (body, forward) => {
    const { id, method, params } = JSON.parse(body);
    counts.set(method, (counts.get(method) ?? 0) + 1);
    const isTooWide = method === "eth_getLogs" && params[0].toBlock - params[0].fromBlock >= cap;
    if (!isTooWide) return forward();
    const error = { code: -32600, message: `Your plan covers ${cap} blocks at a time.` };
    return Response.json({ jsonrpc: "2.0", id, error }, { status: 400 });
  });
  return { ...proxy, counts };
}
