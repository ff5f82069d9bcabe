"use client";

import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Address } from "viem";
import { Button } from "#components/ui/button.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { fetchAll } from "#lib/site/index/api.ts";
import type { Card, Page } from "#lib/site/index/types.ts";
import type { Selection } from "./use-selection.ts";

interface SelectAllProps {
  account: Address;
  page: Page<Card>;
  selection: Selection<Card>;
}

export function SelectAll({ account, page, selection }: SelectAllProps): ReactNode {
  const select = (cards: Card[]): void =>
    selection.set(
      cards.filter(({ owner }) => owner === account),
      true,
    );
  const { mutate, isPending, error } = useMutation({
    mutationFn: () => fetchAll(`/accounts/${account}/cards`),
    onSuccess: select,
  });
  const isPaged = Boolean(page.nextCursor ?? page.previousCursor);

  return (
    <div className="flex flex-wrap gap-2">
      <Button size="small" onClick={() => select(page.items)}>
        {isPaged ? "Select this page" : "Select all"}
      </Button>
      {isPaged && (
        <Button size="small" aria-busy={isPending} onClick={() => mutate()}>
          {isPending ? "Selecting…" : "Select all"}
        </Button>
      )}
      {error && <Notice tone="error">{error.message}</Notice>}
    </div>
  );
}
