"use client";

import { type ReactNode, useEffect } from "react";
import { OnDemand } from "#components/base/on-demand.tsx";
import { restoreSession } from "#components/holder/passkeys/session.ts";
import { reportWalletCrash, startWallet, useWallet, wasConnected } from "./wallet-store.ts";

const loadIsland = async () => (await import("./wallet-island.tsx")).WalletIsland;

export function WalletHost(): ReactNode {
  const { isWanted } = useWallet();
  useEffect(() => {
    restoreSession();
    if (wasConnected()) startWallet();
  }, []);
  return isWanted && <OnDemand load={loadIsland} props={{}} onCrash={reportWalletCrash} />;
}
