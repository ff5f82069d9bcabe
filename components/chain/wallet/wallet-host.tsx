"use client";

import dynamic from "next/dynamic";
import { type ReactNode, useEffect } from "react";
import { CONNECTED_KEY, startWallet, useWallet } from "./wallet-store.ts";

const WalletIsland = dynamic(async () => (await import("./wallet-island.tsx")).WalletIsland, {
  ssr: false,
});

export function WalletHost(): ReactNode {
  const { isWanted } = useWallet();
  useEffect(() => {
    if (localStorage.getItem(CONNECTED_KEY)) startWallet();
  }, []);
  return isWanted && <WalletIsland />;
}
