import { type Address, type Hex, hexToBytes, type PublicClient } from "viem";
import { codeProbeBytecode } from "#lib/generated/code-probe-bytecode.ts";
import { codeProbeAbi } from "#lib/generated/code-probe.ts";
import { inChunks } from "./in-chunks.ts";

/** The probe is never deployed: it travels with each call, which limits the call to 48 kB. */
const PROBE = { abi: codeProbeAbi, code: codeProbeBytecode } as const;
const ADDRESSES_PER_CALL = 1000;

async function filterBy(
  addresses: readonly Address[],
  ask: (chunk: Address[]) => Promise<Hex>,
): Promise<Set<Address>> {
  const answers = await inChunks(addresses, ADDRESSES_PER_CALL, async (chunk) => [
    ...hexToBytes(await ask(chunk.map(withoutChecksum))),
  ]);
  return new Set(addresses.filter((_, at) => answers[at]));
}

/** viem would work out the checksum again for each address that it encodes. */
export function withoutChecksum(address: Address): Address {
  return address.toLowerCase() as Address;
}

export function findContracts(
  client: PublicClient,
  addresses: readonly Address[],
): Promise<Set<Address>> {
  return filterBy(addresses, (chunk) =>
    client.readContract({ ...PROBE, functionName: "areContracts", args: [chunk] }),
  );
}

export function findHolders(
  client: PublicClient,
  collection: Address,
  addresses: readonly Address[],
): Promise<Set<Address>> {
  return filterBy(addresses, (chunk) =>
    client.readContract({ ...PROBE, functionName: "holdCards", args: [collection, chunk] }),
  );
}
