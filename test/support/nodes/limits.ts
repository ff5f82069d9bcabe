import { formatEther, parseTransaction, recoverTransactionAddress, toHex } from "viem";
import type { TestServer } from "../proxy.ts";
import { RpcRefusal, startEndpoint } from "./endpoint.ts";

export interface StrictEndpoint extends TestServer {
  /** How many transactions have been sent that were over its limit. */
  overLimit(): number;
}

/** A stand-in for a node with go-ethereum's `checkTxFee`, as Polygon's have. `cap` is in coins. */
export async function startFeeCap(rpcUrl: string, cap = 1): Promise<StrictEndpoint> {
  let refused = 0;
  const endpoint = await startEndpoint(rpcUrl, async (method, params, ask) => {
    if (method !== "eth_sendRawTransaction") return ask(method, params);
    const { gas = 0n, gasPrice = 0n, maxFeePerGas = gasPrice } = parseTransaction(params[0]);
    const fee = Number(formatEther(gas * maxFeePerGas));
    if (fee <= cap) return ask(method, params);
    refused++;
    const message = `tx fee (${fee.toFixed(2)} ether) exceeds the configured cap (${cap.toFixed(2)} ether)`;
    throw new RpcRefusal({ code: -32000, message });
  });
  return { ...endpoint, overLimit: () => refused };
}

const COMPUTATION_LIMIT = 150_000_000;

/**
 * A stand-in for a Kaia node. As in Kaia's source, estimates and calls ignore the limit on
 * computation, and nothing refuses a transaction for it: it would be mined, and fail. The stand-in
 * counts those. It has no table of opcodes, and takes computation to be `perGas` times the gas.
 */
export async function startKaia(rpcUrl: string, perGas: number): Promise<StrictEndpoint> {
  let doomed = 0;
  const endpoint = await startEndpoint(rpcUrl, async (method, params, ask) => {
    const computationOf = async (call: object): Promise<number> =>
      Number(await ask("eth_estimateGas", [call])) * perGas;

    if (method === "kaia_estimateComputationCost") {
      if (params.length < 2) {
        throw new RpcRefusal({ code: -32602, message: "missing value for required argument 1" });
      }
      return toHex(await computationOf(params[0]));
    }
    if (method === "eth_sendRawTransaction") {
      const { to, data } = parseTransaction(params[0]);
      const from = await recoverTransactionAddress({ serializedTransaction: params[0] });
      if ((await computationOf({ from, to, data })) > COMPUTATION_LIMIT) doomed++;
    }
    return ask(method, params);
  });
  return { ...endpoint, overLimit: () => doomed };
}
