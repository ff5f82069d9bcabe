import { BaseError, http, type RpcLog, TimeoutError, type Transport } from "viem";
import { type LogFilter, PastLogs } from "./past-logs.ts";

/** Ponder halves its range of blocks on seeing these words in an error. */
const ASK_FOR_FEWER_BLOCKS = "block range too large";
/** Halving a smaller range would leave Ponder with a range of none. */
const SMALLEST_HALVED_RANGE = 5;
const TOO_MANY_REQUESTS = 429;
const HEAD_INTERVAL_MS = 1000 * Number(process.env.KEEPSAKE_INDEX_INTERVAL ?? 1);
/** Ponder asks for the head every second. Half of that lets the nearest of its polls through. */
const HALF_A_POLL_MS = 500;

interface Request {
  method: string;
  params?: unknown;
}

/**
 * Someone else's endpoint. Its errors never hold its URL, which may be a secret, and a cap on
 * `eth_getLogs` is understood in whatever words the provider refuses. It is asked as little as can be:
 * the past is read once, and the head once in `headIntervalMs`.
 */
export function hostedEndpoint(url: string, headIntervalMs = HEAD_INTERVAL_MS): Transport {
  return (options) => {
    // Each 429 that Ponder sees slows it, until it falls behind the chain: spare it stray ones.
    const transport = http(url, { maxResponseBodySize: false, retryCount: 3 })(options);
    let head: { block: Promise<unknown>; until: number } | undefined;

    const ask = (body: Request) =>
      transport.request(body).catch((error: unknown) => {
        // The head may have left the chain, and Ponder would fail on it until it was given another.
        head = undefined;
        throw restate(error, body);
      });
    const pastLogs = new PastLogs(
      (filter) => ask({ method: "eth_getLogs", params: [filter] }) as Promise<RpcLog[]>,
      (error) => (error as { isRefusal?: boolean }).isRefusal === true,
    );

    function request(body: Request): Promise<unknown> {
      const [first, isWhole] = (body.params ?? []) as unknown[];
      if (body.method === "eth_getLogs") return pastLogs.get(first as LogFilter);
      const isPoll = body.method === "eth_getBlockByNumber" && first === "latest" && isWhole;
      if (!isPoll) return ask(body);

      if (!head || head.until <= performance.now()) {
        head = { block: ask(body), until: performance.now() + headIntervalMs - HALF_A_POLL_MS };
      }
      // Ponder changes what it is given.
      return head.block.then((block) => structuredClone(block));
    }
    return { ...transport, request: request as typeof transport.request };
  };
}

function restate(error: unknown, request: Request): Error {
  const { code, status } = error as { code?: number; status?: number };
  const words = error instanceof BaseError ? error.details || error.shortMessage : String(error);
  const said = words.replace(/https?:\/\/\S+/g, "the endpoint");

  if ([code, status].includes(TOO_MANY_REQUESTS) || /rate.?limit|too many requests/i.test(said)) {
    return Object.assign(new Error(said), { status: TOO_MANY_REQUESTS });
  }
  const isRefusal =
    code !== undefined || status === 400 || status === 413 || error instanceof TimeoutError;
  const isTooWide = isRefusal && blocksAskedFor(request) >= SMALLEST_HALVED_RANGE;
  const details = isTooWide ? `${said} (${ASK_FOR_FEWER_BLOCKS})` : said;
  return Object.assign(new Error(said), { code, status, details, isRefusal });
}

function blocksAskedFor({ method, params }: Request): number {
  if (method !== "eth_getLogs") return 0;
  const [{ fromBlock = "0", toBlock = "0" }] = params as [{ fromBlock?: string; toBlock?: string }];
  return Number(toBlock) - Number(fromBlock) + 1;
}
