import type { Address, PublicClient } from "viem";
import { classifyError } from "../errors/classify.ts";
import { estimate, findGasLimit, mayBeTooLarge } from "./estimate.ts";
import type { Call } from "./plan.ts";

export interface Quote {
  gas: bigint;
  fee: bigint;
  /** Coins that the calls themselves pay. */
  value: bigint;
  balance: bigint;
  /** Some step can't be priced until the ones before it are mined. */
  isPartial: boolean;
}

/** Runs a call on the chain, throwing what it would revert with, and gives its gas limit. */
export function simulate(client: PublicClient, account: Address, call: Call): Promise<bigint> {
  return findGasLimit(client, { ...call, account });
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
      return (step > 0 && call.gas) || (await estimate(client, { ...call, account }));
    } catch (error) {
      // It will be halved when its turn comes.
      if (mayBeTooLarge(error) && call.halve?.()) return call.gas;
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
