"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { AccountLink } from "#components/chain/address/account-link.tsx";
import { GrantDialog } from "./approvals/grant-dialog.tsx";
import { RevokeButton } from "./approvals/revoke-button.tsx";
import { useChainRead } from "#components/chain/use-chain-read.ts";
import { Notice } from "#components/ui/notice.tsx";
import { useWallet } from "#components/chain/wallet/wallet-store.ts";
import { readAccess } from "#lib/holder/approvals/read-access.ts";
import type { ChainCard } from "#lib/collection/cards/read-card.ts";
import { custodyOf } from "#lib/collection/holding/custody.ts";
import { accountPath, cardPath } from "#lib/site/paths.ts";
import { FormButton } from "./action-button.tsx";
import { BurnButton, SendButton, StartClockButton, TakeButton } from "./card-buttons.tsx";
import { PassButton } from "./pass/pass-button.tsx";

export function CardControls({ card }: { card: ChainCard }): ReactNode {
  const { address } = useWallet();
  const { collection, collectionName, id, name } = card;
  const { data: access } = useChainRead(
    ["access", collection, id, card.owner, address],
    async (client) => address && readAccess(client, address, card),
    { enabled: address !== undefined },
  );
  const owner = address === card.owner ? address : undefined;
  const operator = !owner && access?.isApproved ? address : undefined;
  const cards = [card];
  const router = useRouter();

  function leaveBurnedCard(): void {
    // The dialog can be hidden, and the visitor be elsewhere by now.
    const isStillHere = location.pathname.toLowerCase() === cardPath(collection, id).toLowerCase();
    if (isStillHere) router.replace(accountPath(card.owner));
  }

  return (
    <>
      {operator && <Notice>The owner has approved you to move this card.</Notice>}
      <div className="flex flex-wrap gap-3 empty:hidden">
        {card.counts && address === card.holder && <PassButton key={address} card={card} />}
        {custodyOf(card) === "later-owner" && (
          <StartClockButton account={owner} card={card} variant="primary" />
        )}
        <TakeButton account={operator} cards={cards} variant="primary" />
        <SendButton account={owner ?? operator} cards={cards}>
          {operator ? "Send on" : "Send"}
        </SendButton>
        <FormButton account={owner} form={(open) => <GrantDialog {...open} cards={cards} />}>
          Approve
        </FormButton>
        <BurnButton account={owner} cards={cards} onDone={leaveBurnedCard} />
      </div>
      {owner && access?.approved && (
        <Notice>
          <div className="flex flex-wrap items-start justify-between gap-x-4 gap-y-2">
            <p>
              <AccountLink address={access.approved} /> may move this card.
            </p>
            <RevokeButton
              account={owner}
              size="small"
              approvals={[
                {
                  collection,
                  collectionName,
                  operator: access.approved,
                  tokenId: id,
                  cardName: name,
                },
              ]}
            />
          </div>
        </Notice>
      )}
    </>
  );
}
