import { concatHex, decodeFunctionData, isHex, keccak256, parseAbi, toHex } from "viem";
import type { TestServer } from "../proxy.ts";
import { BLOCK_PARAMETER, type Json, RpcRefusal, startEndpoint } from "./endpoint.ts";

/** A block every 250 ms, under a parent chain with one every 12 s. */
const BLOCKS_PER_PARENT = 48;
const NODE_INTERFACE = "0x00000000000000000000000000000000000000c8";
const abi = parseAbi(["function l2BlockRangeForL1(uint64)"]);

const firstUnder = (parent: Json): number => Number(parent) * BLOCKS_PER_PARENT;
const lastUnder = (parent: Json): number => firstUnder(parent) + BLOCKS_PER_PARENT - 1;
const parentOf = (block: Json): Json =>
  isHex(block) ? toHex(Math.floor(Number(block) / BLOCKS_PER_PARENT)) : block;

/** Gives each transaction of a parent block a block of its own, far from the next. */
function inOwnBlock(item: Json): Json {
  if (!item?.blockNumber) return item;
  const block = firstUnder(item.blockNumber) + ((7 + 20 * Number(item.transactionIndex)) % 48);
  const placed = { blockNumber: toHex(block), blockHash: keccak256(toHex(block)) };
  return { ...item, ...placed, logs: item.logs?.map(inOwnBlock) };
}

/**
 * A stand-in for an Arbitrum endpoint on a free plan, after Nitro's NodeInterface.go. The node behind
 * it plays the parent chain: contracts see its block numbers, and the endpoint shows others.
 */
export function startArbitrum(rpcUrl: string, maxLogBlocks = 10): Promise<TestServer> {
  return startEndpoint(rpcUrl, async (method, params, ask) => {
    if (method === "eth_blockNumber") return toHex(lastUnder(await ask(method)));

    if (method === "eth_call" && params[0].to?.toLowerCase() === NODE_INTERFACE) {
      const [parent] = decodeFunctionData({ abi, data: params[0].data }).args;
      if (parent > BigInt(await ask("eth_blockNumber"))) {
        throw new RpcRefusal({ code: 3, message: "execution reverted" });
      }
      return concatHex([firstUnder(parent), lastUnder(parent)].map((n) => toHex(n, { size: 32 })));
    }

    if (method === "eth_getLogs") {
      const { fromBlock, toBlock } = params[0];
      if (!(Number(toBlock) - Number(fromBlock) < maxLogBlocks)) {
        const message = `You can make eth_getLogs requests with up to a ${maxLogBlocks} block range.`;
        throw new RpcRefusal({ code: -32600, message });
      }
      const filter = { ...params[0], fromBlock: parentOf(fromBlock), toBlock: parentOf(toBlock) };
      return (await ask(method, [filter]))
        .map(inOwnBlock)
        .filter(({ blockNumber }: Json) => +blockNumber >= +fromBlock && +blockNumber <= +toBlock);
    }

    const at = BLOCK_PARAMETER[method];
    const result = await ask(
      method,
      params.map((value, n) => (n === at ? parentOf(value) : value)),
    );
    if (method !== "eth_getBlockByNumber" || !result) return inOwnBlock(result);
    const number = isHex(params[0]) ? params[0] : toHex(lastUnder(result.number));
    return { ...result, number, l1BlockNumber: result.number };
  });
}
