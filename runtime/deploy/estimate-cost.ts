import type { Address, PublicClient } from "viem";
import { estimate } from "#lib/chain/transactions/estimate.ts";
import { CONTRACTS } from "./contracts.ts";
import { creationOf } from "./creation.ts";
import { type DeploymentRecord, missingFrom } from "./record.ts";

export interface DeploymentCost {
  /** The contracts to pay for. Those that the chain has already are left out. */
  titles: string[];
  deployer: Address;
  gas: bigint;
  /** At the present gas price, in the chain's smallest unit. */
  fee: bigint;
  balance: bigint;
}

/** What the chain itself asks for the contracts that the record lacks. */
export async function estimateCost(
  client: PublicClient,
  deployer: Address,
  record: DeploymentRecord,
): Promise<DeploymentCost> {
  const known = { ...record.contracts };
  const titles: string[] = [];
  let gas = 0n;
  for (const name of missingFrom(record)) {
    const { sharedAddress, transaction } = (await creationOf(client, name, known)) ?? {};
    // A plain creation will land elsewhere, but as an argument one address costs what another does.
    known[name] = sharedAddress;
    if (!transaction) continue;
    titles.push(CONTRACTS[name].title);
    gas += await estimate(client, { ...transaction, account: deployer });
  }
  return {
    titles,
    deployer,
    gas,
    fee: gas * (await client.getGasPrice()),
    balance: await client.getBalance({ address: deployer }),
  };
}
