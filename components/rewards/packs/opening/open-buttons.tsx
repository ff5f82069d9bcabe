"use client";

import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Address } from "viem";
import { Button } from "#components/ui/button.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { explainError } from "#lib/chain/errors/explain.ts";
import { MAX_PACK_CARDS, type Pack } from "#lib/rewards/packs/pack.ts";
import { openPacks } from "./open.ts";

interface OpenButtonsProps {
  account: Address;
  pack: Pack;
  owned: number;
}

export function OpenButtons({ account, pack, owned }: OpenButtonsProps): ReactNode {
  const { mutate, isPending, error } = useMutation({
    mutationFn: (amount: number) => openPacks(account, pack, amount),
  });
  const most = Math.min(owned, Math.floor(MAX_PACK_CARDS / pack.cardsPerPack));
  const open = (amount: number) => () => isPending || mutate(amount);

  return (
    <>
      <div className="flex flex-wrap gap-2" aria-busy={isPending}>
        <Button
          variant="primary"
          className="grow"
          aria-label={`Open ${pack.name}`}
          onClick={open(1)}
        >
          Open
        </Button>
        {most > 1 && (
          <Button aria-label={`Open ${most} of ${pack.name}`} onClick={open(most)}>
            Open {most}
          </Button>
        )}
      </div>
      {error && <Notice tone="error">{explainError(error)}</Notice>}
    </>
  );
}
