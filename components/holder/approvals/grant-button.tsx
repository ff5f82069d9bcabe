"use client";

import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Address } from "viem";
import { FormButton, type OpenForm } from "../action-button.tsx";
import { Dialog } from "#components/ui/dialog.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { fetchAll } from "#lib/site/index/api.ts";
import { GrantDialog } from "./grant-dialog.tsx";

function GrantForOwnCards(open: OpenForm): ReactNode {
  const { account } = open;
  const { data: cards, error } = useQuery({
    queryKey: ["owned-cards", account],
    queryFn: async () =>
      (await fetchAll(`/accounts/${account}/cards`)).filter(({ owner }) => owner === account),
    // Read once each time the form opens, so that its choices hold still.
    staleTime: Infinity,
    gcTime: 0,
  });
  if (cards?.length) return <GrantDialog {...open} cards={cards} />;

  return (
    <Dialog title="Let someone move your cards" onClose={open.onClose}>
      {error && (
        <Notice tone="error">{error.message} You can still approve from a card's own page.</Notice>
      )}
      {!error &&
        (cards ? (
          <Notice>You own no card to approve anyone for.</Notice>
        ) : (
          <Notice tone="busy">Finding your cards…</Notice>
        ))}
    </Dialog>
  );
}

export function GrantButton({ account }: { account: Address }): ReactNode {
  return (
    <FormButton account={account} variant="primary" form={(open) => <GrantForOwnCards {...open} />}>
      New approval
    </FormButton>
  );
}
