import { getAddress, type PublicClient } from "viem";
import type { Signer } from "#lib/chain/clients.ts";
import { UserError } from "#lib/base/user-error.ts";
import { openDataFolder } from "../data/data-folder.ts";
import type { Deployment } from "#lib/site/settings.ts";
import { type DeploymentCost, estimateCost } from "./estimate-cost.ts";
import { reconcileRecord } from "./reconcile.ts";
import {
  CONTRACT_NAMES,
  type ContractName,
  type DeploymentRecord,
  readDeployment,
  writeRecord,
} from "./record.ts";
import { sharedContracts } from "./shared-contracts.ts";

export interface DeployOptions {
  client: PublicClient;
  signer: Signer;
  dataDir: string;
  /** Called before anything is sent, if anything must be. It throws to refuse. */
  approve?: (cost: DeploymentCost) => Promise<void>;
  progress?: (line: string) => void;
}

async function deployContract(
  { client, signer, dataDir, progress }: DeployOptions,
  { pending, ...record }: DeploymentRecord,
  name: ContractName,
): Promise<DeploymentRecord> {
  const { title, creationCode } = sharedContracts[name];
  const from = signer.account.address;
  // Sent again under its old nonce, an unmined attempt can be replaced but never doubled.
  const nonce =
    pending?.from === getAddress(from)
      ? pending.nonce
      : await client.getTransactionCount({ address: from, blockTag: "pending" });

  progress?.(`Deploying ${title}…`);
  await writeRecord(dataDir, { ...record, pending: { name, from, nonce } });
  const hash = await signer.sendTransaction({ data: creationCode(record.contracts), nonce });
  const { status, contractAddress } = await client.waitForTransactionReceipt({ hash });
  if (status !== "success" || !contractAddress) {
    throw new UserError(`Deploying ${title} failed in transaction ${hash}. Run this again.`);
  }
  return { ...record, contracts: { ...record.contracts, [name]: getAddress(contractAddress) } };
}

/** Deploys whichever shared contracts the chain lacks, recording each step as it goes. */
export async function deploy(options: DeployOptions): Promise<Deployment> {
  const { client, signer, approve } = options;
  const dataDir = await openDataFolder(options.dataDir);
  let record = await reconcileRecord(client, dataDir);
  const missing = CONTRACT_NAMES.filter((name) => !record.contracts[name]);

  if (approve && missing.length > 0) {
    await approve(await estimateCost(client, signer.account.address, missing));
  }
  for (const name of missing) record = await deployContract(options, record, name);

  await writeRecord(dataDir, record);
  return readDeployment(dataDir, record.chainId);
}
