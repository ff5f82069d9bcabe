"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { AccountLink } from "#components/chain/address/account-link.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { ConnectPrompt } from "#components/chain/wallet/connect-prompt.tsx";
import { useWallet } from "#components/chain/wallet/wallet-store.ts";
import type { ChainCard } from "#lib/collection/cards/read-card.ts";
import { custodyOf } from "#lib/collection/holding/custody.ts";

const CardControls = dynamic(async () => (await import("./card-controls.tsx")).CardControls, {
  ssr: false,
});

/** What a visitor can do with a card. The code for it is fetched along with the wallet's. */
export function CardActions({ card }: { card: ChainCard }): ReactNode {
  const { isWanted } = useWallet();
  const custody = custodyOf(card);
  return (
    <>
      {custody === "custodian" && (
        <Notice>
          This card is with a whitelisted custodian, <AccountLink address={card.owner} />. Its clock
          keeps running, and it still counts for <AccountLink address={card.holder} />.
        </Notice>
      )}
      {custody === "later-owner" && (
        <Notice tone="warning">
          The clock runs for an earlier holder, <AccountLink address={card.holder} />. The card
          counts for nobody until its owner starts a clock of their own.
        </Notice>
      )}
      <ConnectPrompt>Is it yours? Connect to send, burn or approve it.</ConnectPrompt>
      {isWanted && <CardControls card={card} />}
    </>
  );
}
