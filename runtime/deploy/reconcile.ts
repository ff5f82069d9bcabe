import { existsSync } from "node:fs";
import { type Address, type BlockTag, getContractAddress, type Hex, type PublicClient } from "viem";
import { LOCAL_CHAIN_ID } from "#lib/chain/local.ts";
import { UserError } from "#lib/base/user-error.ts";
import { pause } from "#lib/base/pause.ts";
import { chainFiles } from "../chain/saved-chain.ts";
import type { Deployment } from "#lib/site/settings.ts";
import { CONTRACT_NAMES, CONTRACTS } from "./contracts.ts";
import {
  type DeploymentRecord,
  newRecord,
  readDeployment,
  readRecord,
  recordFile,
} from "./record.ts";

/** The start of a contract's code holds its first selectors, and no immutable yet. */
const OPENING_DIGITS = 78;
const POOL_PATIENCE_MS = 120_000;

async function haveCode(client: PublicClient, addresses: Address[]): Promise<boolean> {
  const codes = await Promise.all(addresses.map((address) => client.getCode({ address })));
  return codes.every(Boolean);
}

function missingContractsError(dataDir: string, chainId: number): UserError {
  return new UserError(
    `The contracts in ${recordFile(dataDir, chainId)} are not on this chain. Check the RPC URL; ` +
      "if the chain was reset, move that file away and run `keepsake deploy`.",
  );
}

/** Gives a transaction that is still in the pool some time, since a second one would be refused. */
async function getsMined(client: PublicClient, address: Address, nonce: number): Promise<boolean> {
  const isUsed = async (blockTag: BlockTag): Promise<boolean> =>
    (await client.getTransactionCount({ address, blockTag })) > nonce;
  const deadline = Date.now() + POOL_PATIENCE_MS;
  while (!(await isUsed("latest"))) {
    if (Date.now() > deadline || !(await isUsed("pending"))) return false;
    await pause(client.pollingInterval);
  }
  return true;
}

/** Creation code holds the code that it leaves, with zeros in the place of each immutable. */
function isMadeBy(creationCode: Hex, code: Hex): boolean {
  const digits = code.slice(2);
  const start = creationCode.indexOf(digits.slice(0, OPENING_DIGITS));
  const matches = (digit: string, place: number): boolean =>
    creationCode[start + place] === digit || creationCode[start + place] === "0";
  return start >= 0 && [...digits].every(matches);
}

/**
 * A plain creation's address follows from its sender and nonce, so the chain tells how it went.
 * What CREATE2 made is found later, as if another site had deployed it.
 */
async function settlePending(
  client: PublicClient,
  { pending, ...record }: DeploymentRecord,
): Promise<DeploymentRecord> {
  if (!pending) return record;
  const { name, from, nonce } = pending;
  if (!(await getsMined(client, from, nonce))) return { ...record, pending };
  if (!name) return record;

  const address = getContractAddress({ from, nonce: BigInt(nonce) });
  const code = await client.getCode({ address });
  if (!code || !isMadeBy(CONTRACTS[name].bytecode, code)) return record;
  return { ...record, contracts: { ...record.contracts, [name]: address } };
}

/** The record without the contracts that the chain doesn't show. */
async function withoutLost(
  client: PublicClient,
  saved: DeploymentRecord,
): Promise<DeploymentRecord> {
  const contracts = { ...saved.contracts };
  for (const name of CONTRACT_NAMES) {
    const address = contracts[name];
    if (address && !(await haveCode(client, [address]))) contracts[name] = undefined;
  }
  return { ...saved, contracts };
}

/** The saved record, brought into line with the chain; or a new one. */
export async function reconcileRecord(
  client: PublicClient,
  dataDir: string,
): Promise<DeploymentRecord> {
  const chainId = await client.getChainId();
  const saved = await readRecord(dataDir, chainId);
  if (saved) {
    const { contracts, earlier } = saved;
    if (await haveCode(client, [...earlier.factories, ...Object.values(contracts)])) {
      return settlePending(client, saved);
    }
    // Of any chain but a throwaway one, the record may be the only trace of its contracts.
    if (chainId !== LOCAL_CHAIN_ID) throw missingContractsError(dataDir, chainId);
    // The local chain is saved after the record, so a kill can undo what was last added to it.
    const firstFactory = earlier.factories[0] ?? contracts.factory;
    if (firstFactory && (await haveCode(client, [firstFactory]))) {
      return settlePending(client, await withoutLost(client, saved));
    }
    if (existsSync(chainFiles(dataDir).state)) throw missingContractsError(dataDir, chainId);
  }
  return newRecord(chainId, Number(await client.getBlockNumber({ cacheTime: 0 })));
}

/** The finished deployment on the client's chain, checked against that chain. */
export async function findDeployment(client: PublicClient, dataDir: string): Promise<Deployment> {
  const deployment = await readDeployment(dataDir, await client.getChainId());
  if (await haveCode(client, [deployment.factory])) return deployment;
  throw missingContractsError(dataDir, deployment.chainId);
}
