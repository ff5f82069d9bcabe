import { numberToHex } from "viem";
import { z } from "zod";
import { hideSecrets, SHORTEST_KEY } from "#lib/base/hide-secrets.ts";
import { type KeptCalls, type ViewCall, viewCallOf } from "./live/kept-calls.ts";
import type { Topic } from "./live/topics.ts";

/** What the pages and a wallet ask. No log scans, and none of a node's own controls. */
const RELAYED_METHODS = new Set([
  "eth_blockNumber",
  "eth_call",
  "eth_chainId",
  "eth_estimateGas",
  "eth_feeHistory",
  "eth_gasPrice",
  "eth_getBalance",
  "eth_getBlockByHash",
  "eth_getBlockByNumber",
  "eth_getCode",
  "eth_getLogs",
  "eth_getTransactionByHash",
  "eth_getTransactionCount",
  "eth_getTransactionReceipt",
  "eth_maxPriorityFeePerGas",
  "eth_sendRawTransaction",
  "kaia_estimateComputationCost",
  "net_version",
]);

const requestSchema = z.object({
  id: z.union([z.number(), z.string(), z.null()]).default(null),
  method: z.string(),
  params: z.array(z.unknown()).default([]),
});

/** On Arbitrum, a contract's block number stands for about 50 blocks. */
const MAX_LOG_BLOCKS = 100;

const fewBlocksSchema = z
  .object({ fromBlock: z.string(), toBlock: z.string() })
  .refine(
    ({ fromBlock, toBlock }) =>
      fromBlock === toBlock || Number(toBlock) - Number(fromBlock) < MAX_LOG_BLOCKS,
  );

/** Those that run code. Each takes a call and a block, and after them overrides. */
const SIMULATIONS = new Set(["eth_call", "eth_estimateGas", "kaia_estimateComputationCost"]);

/** Under EIP-8037 the largest picture takes 75 million, and its limit is a fifth more. */
const MAX_GAS = 100_000_000;

/** Lowered and not refused: a wallet may offer a whole block's gas, which on a rollup is far more. */
const gasSchema = z
  .string()
  .regex(/^0x[\da-f]+$/i)
  .transform((gas) => (Number(gas) > MAX_GAS ? numberToHex(MAX_GAS) : gas));

const simulationSchema = z.tuple([
  z
    // Nodes written in Rust take either name.
    .looseObject({ gas: gasSchema.nullish(), gasLimit: gasSchema.nullish() })
    // Nodes written in Go read a field's name in any letter case.
    .refine((call) =>
      Object.keys(call).every((key) => key === "gas" || key.toUpperCase() !== "GAS"),
    ),
  z.unknown().optional(),
]);

const answerSchema = z.object({
  result: z.unknown().optional(),
  error: z
    .object({ code: z.number(), message: z.string(), data: z.unknown().optional() })
    .optional(),
});

export interface Relayed {
  status: number;
  body: object;
}

function refuse(status: number, id: unknown, code: number, message: string): Relayed {
  return { status, body: { jsonrpc: "2.0", id, error: { code, message } } };
}

/** An endpoint may quote its URL, or the key in it, when it complains. */
function withoutSecrets<Value>(value: Value, rpcUrl: string): Value {
  // The operator's log may show a bare IP address, but a browser must not learn it.
  const secrets = [rpcUrl, new URL(rpcUrl).hostname].filter(({ length }) => length >= SHORTEST_KEY);
  return JSON.parse(JSON.stringify(value), (_, field) =>
    typeof field === "string" ? hideSecrets(field, secrets, "…") : field,
  );
}

function post(rpcUrl: string, request: object): Promise<Response> {
  // fetch refuses a URL with a password in it.
  const url = new URL(rpcUrl);
  const login = url.username && decodeURIComponent(`${url.username}:${url.password}`);
  url.username = url.password = "";
  return fetch(url, {
    method: "POST",
    headers: {
      "content-type": "application/json",
      ...(login && { authorization: `Basic ${btoa(login)}` }),
    },
    body: JSON.stringify(request),
    signal: AbortSignal.timeout(25_000),
  });
}

/** Where the answers are kept of calls that only show something. */
export interface Shelf {
  calls: KeptCalls;
  topic: Topic;
}

function askKept(rpcUrl: string, { calls, topic }: Shelf, call: ViewCall): Promise<string> {
  return calls.get(topic, call, async (block) => {
    const request = { jsonrpc: "2.0", id: 1, method: "eth_call", params: [call, block] };
    return z.object({ result: z.string() }).parse(await (await post(rpcUrl, request)).json())
      .result;
  });
}

/** Passes a browser's JSON-RPC request on to an endpoint whose URL the browser must not learn. */
export async function relay(rpcUrl: string, json: unknown, shelf?: Shelf): Promise<Relayed> {
  const request = requestSchema.safeParse(json).data;
  if (!request) return refuse(400, null, -32600, "Send one JSON-RPC request at a time.");

  const { id, method } = request;
  let { params } = request;
  if (!RELAYED_METHODS.has(method)) return refuse(200, id, -32601, "This method is not relayed.");
  if (method === "eth_getLogs" && !fewBlocksSchema.safeParse(params[0]).success) {
    return refuse(200, id, -32602, `Logs are relayed for ${MAX_LOG_BLOCKS} blocks at a time.`);
  }
  if (SIMULATIONS.has(method)) {
    if (params.slice(2).some((overrides) => overrides !== null)) {
      return refuse(200, id, -32602, "Overrides of state or of the block are not relayed.");
    }
    const simulation = simulationSchema.safeParse(params.slice(0, 2)).data;
    if (!simulation) return refuse(200, id, -32602, "Send a call, with any `gas` in hex.");
    params = simulation;
  }

  const call = shelf && viewCallOf({ method, params });
  const kept = call && (await askKept(rpcUrl, shelf, call).catch(() => undefined));
  if (kept) return { status: 200, body: { jsonrpc: "2.0", id, result: kept } };

  try {
    const response = await post(rpcUrl, { jsonrpc: "2.0", id, method, params });
    const { result, error } = answerSchema.parse(await response.json());
    if (error)
      return { status: 200, body: { jsonrpc: "2.0", id, error: withoutSecrets(error, rpcUrl) } };
    if (result !== undefined) return { status: 200, body: { jsonrpc: "2.0", id, result } };
  } catch {
    // What fetch throws can hold the URL.
  }
  return { status: 502, body: { message: "The chain's RPC endpoint isn't answering." } };
}
