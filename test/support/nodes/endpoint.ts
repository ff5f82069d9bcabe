import type { Hex } from "viem";
import { startProxy, type TestServer } from "../proxy.ts";

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- what JSON-RPC carries
export type Json = any;
export type Ask = (method: string, params?: Json[]) => Promise<Json>;

/** Thrown to answer with a JSON-RPC error. */
export class RpcRefusal extends Error {
  readonly error: object;

  constructor(error: { code: number; message: string; data?: Hex }) {
    super(error.message);
    this.error = error;
  }
}

/** An endpoint that answers in its own way, and can `ask` the node behind it. */
export function startEndpoint(
  rpcUrl: string,
  answer: (method: string, params: Json[], ask: Ask) => Promise<Json>,
): Promise<TestServer> {
  return startProxy(rpcUrl, async (body, forward) => {
    const { id, method, params = [] } = JSON.parse(body);
    const reply = { jsonrpc: "2.0", id };
    const ask: Ask = async (method, params = []) => {
      const response = await forward(JSON.stringify({ ...reply, method, params }));
      const { result, error } = await response.json();
      if (error) throw new RpcRefusal(error);
      return result;
    };
    try {
      return Response.json({ ...reply, result: await answer(method, params, ask) });
    } catch (error) {
      if (error instanceof RpcRefusal) return Response.json({ ...reply, error: error.error });
      throw error;
    }
  });
}

/** Where each method takes the block to look at. */
export const BLOCK_PARAMETER: Record<string, number | undefined> = {
  eth_call: 1,
  eth_estimateGas: 1,
  eth_getBalance: 1,
  eth_getBlockByNumber: 0,
  eth_getCode: 1,
  eth_getStorageAt: 2,
  eth_getTransactionCount: 1,
};
