import type { Address, PublicClient } from "viem";
import { MULTICALL3_ADDRESS } from "#lib/chain/local.ts";
import type { ContractName } from "./record.ts";
import { sharedContracts } from "./shared-contracts.ts";

export interface DeploymentCost {
  titles: string[];
  deployer: Address;
  gas: bigint;
  /** At the present gas price, in the chain's smallest unit. */
  fee: bigint;
  balance: bigint;
}

export async function estimateCost(
  client: PublicClient,
  deployer: Address,
  names: ContractName[],
): Promise<DeploymentCost> {
  const contracts = names.map((name) => sharedContracts[name]);
  // The renderer may not be there yet. Any other contract stands in for it at the same cost.
  const standIns = { renderer: MULTICALL3_ADDRESS };
  let gas = 0n;
  for (const { creationCode } of contracts) {
    gas += await client.estimateGas({ data: creationCode(standIns) });
  }
  return {
    titles: contracts.map(({ title }) => title),
    deployer,
    gas,
    fee: gas * (await client.getGasPrice()),
    balance: await client.getBalance({ address: deployer }),
  };
}
