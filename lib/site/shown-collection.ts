import { type Address, type PublicClient, zeroAddress } from "viem";
import { cardFactoryAbi } from "#lib/chain/generated/card-factory.ts";
import { isShown } from "./limits.ts";
import { siteSettings } from "./server.ts";
import { factoriesOf } from "./settings.ts";

/** Whether one of the site's factories made this collection, and the site shows it. It needs no index. */
export async function isShownCollection(client: PublicClient, address: Address): Promise<boolean> {
  const settings = siteSettings();
  for (const factory of factoriesOf(settings.deployment).reverse()) {
    const creator = await client.readContract({
      address: factory,
      abi: cardFactoryAbi,
      functionName: "creatorOf",
      args: [address],
    });
    if (creator !== zeroAddress) return isShown(settings, { address, creator });
  }
  return false;
}
