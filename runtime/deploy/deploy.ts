import { type Address, getContractAddress, isAddressEqual, type PublicClient } from "viem";
import type { Signer } from "#lib/chain/clients.ts";
import { UserError } from "#lib/base/user-error.ts";
import { sendAndWait } from "#lib/chain/transactions/send-and-wait.ts";
import { openDataFolder } from "../data/data-folder.ts";
import type { Deployment } from "#lib/site/settings.ts";
import { type ContractName, CONTRACTS } from "./contracts.ts";
import { creationOf } from "./creation.ts";
import { type DeploymentCost, estimateCost } from "./estimate-cost.ts";
import { reconcileRecord } from "./reconcile.ts";
import { type DeploymentRecord, missingFrom, readDeployment, writeRecord } from "./record.ts";

export interface DeployOptions {
  client: PublicClient;
  signer: Signer;
  dataDir: string;
  /** Called before anything is sent, if anything must be. It throws to refuse. */
  approve?: (cost: DeploymentCost) => Promise<void>;
  progress?: (line: string) => void;
}

/** Sent again under its old nonce, an unmined attempt can be replaced but never doubled. */
async function nextNonce(
  client: PublicClient,
  address: Address,
  { pending }: DeploymentRecord,
): Promise<number> {
  const next = await client.getTransactionCount({ address, blockTag: "pending" });
  return pending && isAddressEqual(pending.from, address) ? Math.min(pending.nonce, next) : next;
}

async function addContract(
  { client, signer, dataDir, progress }: DeployOptions,
  record: DeploymentRecord,
  name: ContractName,
): Promise<DeploymentRecord> {
  const { title } = CONTRACTS[name];
  const creation = await creationOf(client, name, record.contracts);
  if (!creation) {
    progress?.(`${title} is left out, and with it passkeys: this chain has no CREATE2 deployer.`);
    return record;
  }
  const { sharedAddress, transaction } = creation;
  if (!transaction) {
    progress?.(`${title} is on this chain already.`);
    return { ...record, contracts: { ...record.contracts, [name]: sharedAddress } };
  }

  progress?.(`Deploying ${title}…`);
  const from = signer.account.address;
  const nonce = await nextNonce(client, from, record);
  await writeRecord(dataDir, { ...record, pending: { name, from, nonce } });
  await sendAndWait(client, signer, { ...transaction, nonce });
  const address = transaction.to
    ? sharedAddress
    : getContractAddress({ from, nonce: BigInt(nonce) });
  if (!(await client.getCode({ address }))) {
    throw new UserError(
      `${title} is not at ${address}: this chain doesn't create contracts as Ethereum does.`,
    );
  }
  return { ...record, contracts: { ...record.contracts, [name]: address }, pending: undefined };
}

/** Gives a site whichever contracts it lacks, recording each step as it goes. */
export async function deploy(options: DeployOptions): Promise<Deployment> {
  const { client, signer, approve } = options;
  const dataDir = await openDataFolder(options.dataDir);
  let record = await reconcileRecord(client, dataDir);

  if (approve) {
    const cost = await estimateCost(client, signer.account.address, record);
    if (cost.titles.length > 0) await approve(cost);
  }
  for (const name of missingFrom(record)) record = await addContract(options, record, name);

  await writeRecord(dataDir, record);
  return readDeployment(dataDir, record.chainId);
}
