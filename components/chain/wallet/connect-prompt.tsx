"use client";

import type { ReactNode } from "react";
import { Button } from "#components/ui/button.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { connectWallet, useWallet } from "./wallet-store.ts";

interface ConnectPromptProps {
  children?: ReactNode;
  /** A passkey won't do. */
  needsWallet?: boolean;
}

/** Says what a wallet is needed for, and is gone once one is connected. */
export function ConnectPrompt({ children, needsWallet }: ConnectPromptProps): ReactNode {
  const { address, connection, isStarting, hasCrashed } = useWallet();
  if (needsWallet ? connection : address) return null;
  if (isStarting) return <Notice tone="busy">Connecting to your wallet…</Notice>;
  return (
    <Notice>
      <div className="flex flex-wrap items-start justify-between gap-x-4 gap-y-2">
        <p>
          {hasCrashed && "The wallet code has stopped. "}
          {children ?? "This needs a wallet."}
        </p>
        <Button size="small" onClick={connectWallet}>
          Choose a wallet
        </Button>
      </div>
    </Notice>
  );
}
