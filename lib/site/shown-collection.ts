import { type Address, type PublicClient, zeroAddress } from "viem";
import { cardFactoryAbi } from "#lib/chain/generated/card-factory.ts";
import { isShown } from "./limits.ts";
import { siteSettings } from "./server.ts";

/** Whether the factory made this collection and the site shows it. It needs no index. */
export async function isShownCollection(client: PublicClient, address: Address): Promise<boolean> {
  const settings = siteSettings();
  const creator = await client.readContract({
    address: settings.deployment.factory,
    abi: cardFactoryAbi,
    functionName: "creatorOf",
    args: [address],
  });
  return creator !== zeroAddress && isShown(settings, { address, creator });
}
