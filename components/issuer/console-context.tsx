"use client";

import { createContext, type ReactNode, use } from "react";
import type { Address } from "viem";
import { useChainRead } from "#components/chain/use-chain-read.ts";
import { useWallet } from "#components/chain/wallet/wallet-store.ts";
import type { CollectionSettings } from "#lib/issuer/settings/read-settings.ts";
import { refusalFor, type Role, type Standing } from "#lib/issuer/settings/roles.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";

export interface ConsoleState extends Standing {
  collection: Address;
  settings: CollectionSettings;
  account: Address | undefined;
}

const ConsoleContext = createContext<ConsoleState | undefined>(undefined);

interface ConsoleProviderProps {
  settings: CollectionSettings;
  children: ReactNode;
}

export function ConsoleProvider({ settings, children }: ConsoleProviderProps): ReactNode {
  const { address: collection, owner } = settings;
  const { address: account } = useWallet();
  const { data: isMinter } = useChainRead(
    ["is-minter", collection, account],
    async (client) =>
      account !== undefined &&
      client.readContract({
        address: collection,
        abi: cardCollectionAbi,
        functionName: "isMinter",
        args: [account],
      }),
  );

  const state = {
    collection,
    settings,
    account,
    isConnected: account !== undefined,
    hasOwner: owner !== undefined,
    isOwner: owner !== undefined && owner === account,
    isMinter,
  };
  return <ConsoleContext value={state}>{children}</ConsoleContext>;
}

/** The collection, its settings as of the last block, and who is looking at them. */
export function useConsole(): ConsoleState {
  const state = use(ConsoleContext);
  if (!state) throw new Error("useConsole works only under the console's layout.");
  return state;
}

/** Why the connected account may not act in this role, or undefined if it may. */
export function useRefusal(role: Role): string | undefined {
  return refusalFor(role, useConsole());
}
