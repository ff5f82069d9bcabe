import { type Address, type Hex, hexToBytes, type PublicClient } from "viem";
import { codeProbeBytecode } from "#lib/chain/generated/code-probe-bytecode.ts";
import { codeProbeAbi } from "#lib/chain/generated/code-probe.ts";
import { memberAccountAbi } from "#lib/chain/generated/member-account.ts";
import { readBlockRoom } from "#lib/chain/transactions/limits.ts";
import { askInChunks } from "./ask-in-chunks.ts";

/** The probe is never deployed: it travels with each call, which limits the call to 48 kB. */
const PROBE = { abi: codeProbeAbi, code: codeProbeBytecode } as const;
const MAX_ADDRESSES = 1000;
const MIN_ADDRESSES = 10;
/** With room for creating the probe. Some nodes give a call no more gas than a block has. */
const GAS_PER_ADDRESS = 16_000;
/** Their signers must fit in the 24 kB that such a call can answer with. */
const ACCOUNTS_PER_CALL = 50;

async function filterBy(
  client: PublicClient,
  addresses: readonly Address[],
  ask: (chunk: Address[]) => Promise<Hex>,
): Promise<Set<Address>> {
  const affordable = Math.floor(Number(await readBlockRoom(client)) / GAS_PER_ADDRESS);
  const size = Math.max(MIN_ADDRESSES, Math.min(MAX_ADDRESSES, affordable));
  const answers = await askInChunks(addresses, size, async (chunk) => [
    ...hexToBytes(await ask(chunk.map(withoutChecksum))),
  ]);
  return new Set(addresses.filter((_, at) => answers[at]));
}

/** viem would work out the checksum again for each address that it encodes. */
export function withoutChecksum(address: Address): Address {
  return address.toLowerCase() as Address;
}

/** Whether each lists a signer, as a member's passkey account does. No answer counts as no. */
async function haveSigners(client: PublicClient, addresses: Address[]): Promise<boolean[]> {
  const question = { abi: memberAccountAbi, functionName: "getSigners", args: [0n, 1n] } as const;
  const contracts = addresses.map((address) => ({ ...question, address }));
  const answers = await client.multicall({ contracts, deployless: true, batchSize: 0 });
  return answers.map(({ result }) => result?.length === 1);
}

/** Those that are no person's: a member's account is a contract too, but is left out. */
export async function findContracts(
  client: PublicClient,
  addresses: readonly Address[],
): Promise<Set<Address>> {
  const withCode = await filterBy(client, addresses, (chunk) =>
    client.readContract({ ...PROBE, functionName: "areContracts", args: [chunk] }),
  );
  const areMembers = await askInChunks([...withCode], ACCOUNTS_PER_CALL, (chunk) =>
    haveSigners(client, chunk),
  );
  return new Set([...withCode].filter((_, at) => !areMembers[at]));
}

export function findHolders(
  client: PublicClient,
  collection: Address,
  addresses: readonly Address[],
): Promise<Set<Address>> {
  return filterBy(client, addresses, (chunk) =>
    client.readContract({ ...PROBE, functionName: "holdCards", args: [collection, chunk] }),
  );
}
