"use client";

import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useSite } from "#components/site/site-context.tsx";
import { Button } from "#components/ui/button.tsx";
import { Fact, Facts } from "#components/ui/facts.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { UserError } from "#lib/base/user-error.ts";
import { classifyError } from "#lib/chain/errors/classify.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { walletChain } from "./wallet-chain.ts";
import { walletActions } from "./wallet-store.ts";

function NetworkSettings(): ReactNode {
  const { id, name, rpcUrls, nativeCurrency } = walletChain();
  return (
    <>
      <p>
        Choose this network in the wallet's own settings, or add it there. Or use another wallet.
      </p>
      <Facts>
        <Fact label="Name">{name}</Fact>
        <Fact label="Chain ID">{id}</Fact>
        <Fact label="RPC URL">{rpcUrls.default.http[0]}</Fact>
        <Fact label="Currency">{nativeCurrency.symbol}</Fact>
      </Facts>
    </>
  );
}

export function SwitchChainPrompt(): ReactNode {
  const { chain } = useSite();
  const { mutate, isPending, error } = useMutation({
    mutationFn: () => walletActions().switchChain(),
  });
  return (
    <Notice tone="warning">
      <div className="grid grid-cols-1 gap-2">
        <p>
          Your wallet is on another network. These cards are on {chain.name}; a wallet that doesn't
          know it will offer to add it.
        </p>
        {error && classifyError(error) !== "rejected" && (
          <p className="font-medium">{explainError(error)}</p>
        )}
        {error instanceof UserError && <NetworkSettings />}
        <Button
          size="small"
          className="justify-self-start"
          disabled={isPending}
          onClick={() => mutate()}
        >
          Switch to {chain.name}
        </Button>
      </div>
    </Notice>
  );
}
