import { type Hex, keccak256, type Transport } from "viem";

/**
 * When the answer to a sent transaction is lost, the retry is refused as a duplicate, in words
 * that differ from node to node. So a refusal counts only if the chain doesn't know the hash.
 */
export function forgivingResends(transport: Transport): Transport {
  return (options) => {
    const inner = transport(options);

    async function request(body: { method: string; params?: unknown }): Promise<unknown> {
      try {
        return await inner.request(body);
      } catch (error) {
        if (body.method !== "eth_sendRawTransaction") throw error;
        const hash = keccak256((body.params as [Hex])[0]);
        const lookUp = { method: "eth_getTransactionByHash", params: [hash] };
        if (await inner.request(lookUp).catch(() => null)) return hash;
        throw error;
      }
    }
    return { ...inner, request: request as typeof inner.request };
  };
}
