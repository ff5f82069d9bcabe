import type { Address, PublicClient } from "viem";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import type { Design } from "./design.ts";

/** Every field is empty if the name has no design. */
export function readDesign(
  client: PublicClient,
  collection: Address,
  name: string,
): Promise<Design> {
  return client.readContract({
    address: collection,
    abi: cardCollectionAbi,
    functionName: "designOf",
    args: [name],
  });
}
