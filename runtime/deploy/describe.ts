import type { Chain } from "viem";
import type { Deployment } from "#lib/site/settings.ts";
import { CONTRACT_NAMES } from "./record.ts";
import { sharedContracts } from "./shared-contracts.ts";

export function describeDeployment(deployment: Deployment, chain: Chain): string {
  const explorer = chain.blockExplorers?.default.url.replace(/\/$/, "");
  const rows = CONTRACT_NAMES.map((name) => {
    const address = deployment[name];
    const place = explorer ? `${explorer}/address/${address}` : address;
    return `  ${sharedContracts[name].title.padEnd(14)}${place}`;
  });
  return [`Keepsake's contracts are on ${chain.name} (${chain.id}):`, ...rows].join("\n");
}
