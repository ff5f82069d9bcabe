// viem's list holds hundreds of chains: keep this file out of the browser.
import type { Chain } from "viem";
import * as listedChains from "viem/chains";
import { LOCAL_CHAIN_ID, localChain } from "./local.ts";

/** These come first because viem lists their ids twice, under former names or as variants. */
const { base, baseSepolia, kaia, kairos } = listedChains;
const chains: Chain[] = [base, baseSepolia, kaia, kairos, ...Object.values(listedChains)];

/** A chain's name, currency and explorer. An id that viem doesn't list gets neutral ones. */
export function chainById(id: number): Chain {
  if (id === LOCAL_CHAIN_ID) return localChain;
  return (
    chains.find((chain) => chain.id === id) ?? {
      id,
      name: `Chain ${id}`,
      nativeCurrency: { name: "Coin", symbol: "coins", decimals: 18 },
      rpcUrls: { default: { http: [] } },
    }
  );
}
