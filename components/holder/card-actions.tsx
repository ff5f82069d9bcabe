"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { ConnectPrompt } from "#components/chain/wallet/connect-prompt.tsx";
import { useWallet } from "#components/chain/wallet/wallet-store.ts";
import type { ChainCard } from "#lib/collection/cards/read-card.ts";

const CardControls = dynamic(async () => (await import("./card-controls.tsx")).CardControls, {
  ssr: false,
});

/** What a visitor can do with a card. The code for it is fetched only for one who has signed in. */
export function CardActions({ card }: { card: ChainCard }): ReactNode {
  const { isWanted, member } = useWallet();
  return (
    <>
      <ConnectPrompt>Is it yours? Connect to send, burn or approve it.</ConnectPrompt>
      {(isWanted || member) && <CardControls card={card} />}
    </>
  );
}
