import { isHex, toHex, zeroHash } from "viem";
import type { TestServer } from "../proxy.ts";
import { BLOCK_PARAMETER, type Json, RpcRefusal, startEndpoint } from "./endpoint.ts";

/**
 * A stand-in for Base's endpoints, after its Flashblocks API reference: a receipt comes at once,
 * but until its block is sealed, `sealMs` later, only the tag "pending" shows what it did.
 */
export function startEarlyReceipts(rpcUrl: string, sealMs = 300): Promise<TestServer> {
  const seenAt = new Map<number, number>();

  function sealedAt(newest: number): number {
    if (!seenAt.has(newest)) seenAt.set(newest, seenAt.size === 0 ? -Infinity : performance.now());
    const sealed = [...seenAt].filter(([, time]) => performance.now() - time >= sealMs);
    return Math.max(...sealed.map(([block]) => block));
  }

  return startEndpoint(rpcUrl, async (method, params, ask) => {
    const head = sealedAt(Number(await ask("eth_blockNumber")));
    const isUnsealed = (block: unknown): boolean => isHex(block) && Number(block) > head;
    if (method === "eth_blockNumber") return toHex(head);

    const at = BLOCK_PARAMETER[method];
    if (at !== undefined && (params[at] ?? "latest") === "latest") params[at] = toHex(head);
    if (at !== undefined && isUnsealed(params[at])) {
      if (method === "eth_getBlockByNumber") return null;
      throw new RpcRefusal({ code: -32000, message: "header not found" });
    }

    const result = await ask(method, params);
    if (method === "eth_getLogs") return result.filter((log: Json) => !isUnsealed(log.blockNumber));
    return isUnsealed(result?.blockNumber) ? { ...result, blockHash: zeroHash } : result;
  });
}
