"use client";

import { ChevronDown } from "lucide-react";
import { type ReactNode, useId, useRef } from "react";
import type { Address } from "viem";
import { AccountName } from "../address/account-link.tsx";
import { endSession } from "#components/holder/passkeys/session.ts";
import { useSite } from "#components/site/site-context.tsx";
import { Badge } from "#components/ui/badge.tsx";
import { Button } from "#components/ui/button.tsx";
import { Link } from "#components/ui/link.tsx";
import { accountPath } from "#lib/site/paths.ts";
import { connectWallet, useWallet, walletStore } from "./wallet-store.ts";

const ITEM = "rounded-lg px-3 py-2.5 text-left text-sm hover:bg-sunken";

async function leave(): Promise<void> {
  endSession();
  await walletStore.get().actions?.disconnect();
}

async function switchAccount(): Promise<void> {
  await leave();
  connectWallet();
}

function ConnectedMenu(props: { address: Address; isOnOtherChain: boolean }): ReactNode {
  const { address, isOnOtherChain } = props;
  const { member } = useWallet();
  const id = useId();
  const menu = useRef<HTMLElement>(null);
  return (
    <div className="flex flex-wrap items-center justify-end gap-x-3 gap-y-1">
      {isOnOtherChain && <Badge tone="warning">Wallet on another network</Badge>}
      <Button popoverTarget={id}>
        <span className="sr-only">Your account:</span>
        <AccountName address={address} /> <ChevronDown />
      </Button>
      <nav
        ref={menu}
        id={id}
        popover="auto"
        aria-label="Your account"
        onClick={() => menu.current?.hidePopover()}
        className="absolute top-17 right-[max(1rem,50%-34.5rem)] left-auto w-56 rounded-xl border border-line bg-surface p-1.5 text-ink shadow-card open:grid"
      >
        <Link href={accountPath(address)} className={ITEM}>
          My cards
        </Link>
        <Link href={`${accountPath(address)}/approvals`} className={ITEM}>
          My approvals
        </Link>
        {member && (
          <Link href={`${accountPath(address)}#ways-in`} className={ITEM}>
            My passkeys
          </Link>
        )}
        <button type="button" className={ITEM} onClick={switchAccount}>
          Switch account
        </button>
        <button type="button" className={ITEM} onClick={leave}>
          {member?.passkey ? "Sign out" : "Disconnect"}
        </button>
      </nav>
    </div>
  );
}

export function AccountMenu(): ReactNode {
  const { chain } = useSite();
  const { address, chainId, isStarting } = useWallet();
  if (address) return <ConnectedMenu address={address} isOnOtherChain={chainId !== chain.id} />;
  return <Button onClick={connectWallet}>{isStarting ? "Connecting…" : "Connect wallet"}</Button>;
}
