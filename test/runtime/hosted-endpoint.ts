import { startProxy, type TestServer } from "../support/proxy.ts";

export const SECRET = "s3cret-api-key";
const MAX_LOG_BLOCKS = 10;

export interface HostedEndpoint extends TestServer {
  /** How often it has misbehaved, in each way. */
  counts: { capped: number; throttled: number; dropped: number };
}

interface RpcRequest {
  id: number;
  method: string;
  params?: [{ fromBlock?: string; toBlock?: string }];
}

function isTooWide({ method, params }: RpcRequest): boolean {
  if (method !== "eth_getLogs") return false;
  return Number(params?.[0].toBlock) - Number(params?.[0].fromBlock) >= MAX_LOG_BLOCKS;
}

/** A provider's free plan at its worst: its URL holds a key, which its errors quote. */
export async function startHostedEndpoint(rpcUrl: string): Promise<HostedEndpoint> {
  const counts = { capped: 0, throttled: 0, dropped: 0 };
  const sent = new Set<unknown>();
  let requests = 0;

  const proxy = await startProxy(rpcUrl, async (body, forward) => {
    const turn = ++requests;
    if (turn % 11 === 0) {
      counts.throttled++;
      return new Response(`Too many requests for the key ${SECRET}.`, { status: 429 });
    }
    const request: RpcRequest = JSON.parse(body);
    // A lost answer is worse than a lost request: the sender can't know what the chain has seen.
    const isFirstSend =
      request.method === "eth_sendRawTransaction" && !sent.has(request.params?.[0]);
    if (isFirstSend) sent.add(request.params?.[0]);
    if (turn % 17 === 0 || isFirstSend) {
      counts.dropped++;
      await forward();
      return "drop";
    }
    if (isTooWide(request)) {
      counts.capped++;
      const message = `The key ${SECRET} may ask for ${MAX_LOG_BLOCKS} blocks at most.`;
      return Response.json({ jsonrpc: "2.0", id: request.id, error: { code: -32600, message } });
    }
    return forward();
  });
  return { ...proxy, url: `${proxy.url}/v2/${SECRET}`, counts };
}
