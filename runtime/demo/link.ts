import { getContractAddress, type PublicClient } from "viem";
import { findDemoLink } from "#lib/rewards/drops/demo-links.ts";
import { readDrop } from "#lib/rewards/drops/read-drops.ts";
import type { Deployment } from "#lib/site/settings.ts";

export const LINK_DROP_ID = 1;

/** A claim link to try, if the chain has the demo: its collection is the factory's first. */
export async function readDemoLink(
  client: PublicClient,
  { chainId, factory, drops }: Deployment,
  origin: string,
): Promise<string | undefined> {
  const collection = getContractAddress({ from: factory, nonce: 1n });
  const drop = await readDrop(client, { chainId, contract: drops, collection, id: LINK_DROP_ID });
  return drop && findDemoLink(client, drop, origin);
}
