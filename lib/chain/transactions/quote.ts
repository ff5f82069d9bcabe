import type { Address, PublicClient } from "viem";
import { classifyError } from "../errors/classify.ts";
import type { Call } from "./plan.ts";

/** EIP-7825. */
export const TRANSACTION_GAS_CAP = 16_777_216n;

export interface Quote {
  gas: bigint;
  fee: bigint;
  /** Coins that the calls themselves pay. */
  value: bigint;
  balance: bigint;
  /** Some step can't be priced until the ones before it are mined. */
  isPartial: boolean;
}

function estimate(client: PublicClient, account: Address, call: Call): Promise<bigint> {
  return client.estimateGas({ account, to: call.to, data: call.data, value: call.value });
}

/** Runs a call on the chain, throwing what it would revert with, and gives its gas limit. */
export async function simulate(
  client: PublicClient,
  account: Address,
  call: Call,
): Promise<bigint> {
  if (call.gas !== undefined) {
    await client.call({ account, to: call.to, data: call.data, value: call.value, gas: call.gas });
    return call.gas;
  }
  // State can change before the call is mined, and gas that isn't used costs nothing.
  const padded = ((await estimate(client, account, call)) * 6n) / 5n;
  return padded < TRANSACTION_GAS_CAP ? padded : TRANSACTION_GAS_CAP;
}

const sum = (amounts: (bigint | undefined)[]): bigint =>
  amounts.reduce<bigint>((total, amount) => total + (amount ?? 0n), 0n);

/** Simulates the first call, and prices all of them. */
export async function quoteCalls(
  client: PublicClient,
  account: Address,
  calls: Call[],
): Promise<Quote> {
  const gasOf = async (call: Call, step: number): Promise<bigint | undefined> => {
    try {
      if (step === 0 && call.gas !== undefined) await simulate(client, account, call);
      return call.gas ?? (await estimate(client, account, call));
    } catch (error) {
      if (step > 0 || classifyError(error) === "funds") return undefined;
      throw error;
    }
  };

  const [gasPrice, balance, gases] = await Promise.all([
    client.getGasPrice(),
    client.getBalance({ address: account }),
    Promise.all(calls.map(gasOf)),
  ]);
  const gas = sum(gases);
  const value = sum(calls.map((call) => call.value));
  return { gas, fee: gas * gasPrice, value, balance, isPartial: gases.includes(undefined) };
}

export function isAffordable({ fee, value, balance, isPartial }: Quote): boolean {
  return isPartial ? balance > fee + value : balance >= fee + value;
}
