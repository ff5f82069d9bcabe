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
export async function lookUpShared(
  { client, chain }: Connection,
  dataDir: string,
  name: ContractName,
): Promise<Address | undefined> {
  const record = await readRecord(dataDir, chain.id);
  return record ? record.contracts[name] : findOnChain(client, name);
}

export async function findShared(
  connection: Connection,
  dataDir: string,
  name: ContractName,
  ifMissing: string,
): Promise<Address> {
  const address = await lookUpShared(connection, dataDir, name);
  if (address) return address;
  const record = await readRecord(dataDir, connection.chain.id);
  const advice = record ? "" : " If that was done, name the site's data folder with --data-dir.";
  throw new UserError(ifMissing + advice);
}
