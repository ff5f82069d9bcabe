import type { Address, PublicClient } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { type ContractName, CONTRACTS } from "#runtime/deploy/contracts.ts";
import { creationOf } from "#runtime/deploy/creation.ts";
import { type Addresses, readRecord } from "#runtime/deploy/record.ts";
import type { Connection } from "./connect.ts";

async function findOnChain(client: PublicClient, name: ContractName): Promise<Address | undefined> {
  const known: Addresses = {};
  for (const argument of CONTRACTS[name].args ?? []) {
    known[argument] = await findOnChain(client, argument);
    if (!known[argument]) return undefined;
  }
  const creation = await creationOf(client, name, known);
  return creation?.transaction ? undefined : creation?.sharedAddress;
}

/** A secretary's computer has no record of the site, but sites share the contract. */
export async function findShared(
  { client, chain }: Connection,
  dataDir: string,
  name: ContractName,
  ifMissing: string,
): Promise<Address> {
  const record = await readRecord(dataDir, chain.id);
  const address = record ? record.contracts[name] : await findOnChain(client, name);
  if (address) return address;
  const advice = record ? "" : " If that was done, name the site's data folder with --data-dir.";
  throw new UserError(ifMissing + advice);
}
