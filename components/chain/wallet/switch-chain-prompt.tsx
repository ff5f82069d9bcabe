"use client";

import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useSite } from "#components/site/site-context.tsx";
import { Button } from "#components/ui/button.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { classifyError } from "#lib/chain/errors/classify.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { walletActions } from "./wallet-store.ts";

export function SwitchChainPrompt(): ReactNode {
  const { chain } = useSite();
  const { mutate, isPending, error } = useMutation({
    mutationFn: () => walletActions().switchChain(),
  });
  return (
    <Notice tone="warning">
      <div className="grid justify-items-start gap-2">
        <p>
          Your wallet is on another network. These cards are on {chain.name}; a wallet that doesn't
          know it will offer to add it.
        </p>
        {error && classifyError(error) !== "rejected" && <p>{explainError(error)}</p>}
        <Button size="small" disabled={isPending} onClick={() => mutate()}>
          Switch to {chain.name}
        </Button>
      </div>
    </Notice>
  );
}
