import { BaseError, http, TimeoutError, type Transport } from "viem";

/** Ponder halves its range of blocks on seeing these words in an error. */
const ASK_FOR_FEWER_BLOCKS = "block range too large";
/** Halving a smaller range would leave Ponder with a range of none. */
const SMALLEST_HALVED_RANGE = 5;
const TOO_MANY_REQUESTS = 429;

interface Request {
  method: string;
  params?: unknown;
}

/**
 * Someone else's endpoint. Its errors never hold its URL, which may be a secret, and a cap on
 * `eth_getLogs` is understood in whatever words the provider refuses.
 */
export function hostedEndpoint(url: string): Transport {
  return (options) => {
    // Each 429 that Ponder sees slows it, until it falls behind the chain: spare it stray ones.
    const transport = http(url, { maxResponseBodySize: false, retryCount: 3 })(options);
    const request = (body: Request) =>
      transport.request(body).catch((error: unknown) => {
        throw restate(error, body);
      });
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
  return Object.assign(new Error(said), { code, status, details });
}

function blocksAskedFor({ method, params }: Request): number {
  if (method !== "eth_getLogs") return 0;
  const [{ fromBlock = "0", toBlock = "0" }] = params as [{ fromBlock?: string; toBlock?: string }];
  return Number(toBlock) - Number(fromBlock) + 1;
}
