import type { Chain } from "viem";
import type { Deployment } from "#lib/site/settings.ts";
import { CONTRACT_NAMES, CONTRACTS } from "./contracts.ts";

export function describeDeployment(deployment: Deployment, chain: Chain): string {
  const explorer = chain.blockExplorers?.default.url.replace(/\/$/, "");
  const rows = [
    ...CONTRACT_NAMES.map((name) => ({ title: CONTRACTS[name].title, address: deployment[name] })),
    ...deployment.earlierFactories.map((address) => ({ title: "Earlier factory", address })),
  ].filter(({ address }) => address);
  const width = Math.max(...rows.map(({ title }) => title.length));
  const lines = rows.map(({ title, address }) => {
    const place = explorer ? `${explorer}/address/${address}` : address;
    return `  ${title.padEnd(width)}  ${place}`;
  });
  return [`Keepsake's contracts are on ${chain.name} (${chain.id}):`, ...lines].join("\n");
}
