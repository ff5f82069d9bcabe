"use client";

import type { ReactNode } from "react";
import { AccountLink } from "#components/chain/address/account-link.tsx";
import { Button } from "#components/ui/button.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { connectWallet, useWallet } from "#components/chain/wallet/wallet-store.ts";
import { useConsole } from "./console-context.tsx";

/** Tells everyone but the owner how much of the console is theirs, and why. */
export function StandingNotice(): ReactNode {
  const { settings, account, isOwner, isMinter } = useConsole();
  const { isStarting } = useWallet();
  const isKnown = account ? isMinter !== undefined : !isStarting;
  if (isOwner || !isKnown) return null;

  return (
    <Notice>
      <div className="flex flex-wrap items-start justify-between gap-3">
        <p className="flex-1 basis-60">
          {!account && "Read-only: no wallet is connected. "}
          {account && isMinter && "You are a minter: you can mint cards and set their levels. "}
          {account && !isMinter && "Read-only: this account is neither the owner nor a minter. "}
          {settings.owner ? (
            <>
              Only the owner, <AccountLink address={settings.owner} />, can change settings.
            </>
          ) : (
            "The owner has given the collection up, so its settings can no longer change."
          )}
          {account && account === settings.pendingOwner && (
            <strong className="font-medium"> You have been offered ownership: see People.</strong>
          )}
        </p>
        {!account && (
          <Button size="small" onClick={() => connectWallet()}>
            Connect to make changes
          </Button>
        )}
      </div>
    </Notice>
  );
}
