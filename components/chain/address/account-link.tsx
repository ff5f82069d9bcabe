"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";
import { useSite } from "#components/site/site-context.tsx";
import { Link } from "#components/ui/link.tsx";
import { useWallet } from "../wallet/wallet-store.ts";
import { demoAccounts } from "#lib/chain/local.ts";
import { shortAddress } from "#lib/base/format/address.ts";
import { accountPath } from "#lib/site/paths.ts";

export function useDemoLabel(address: Address | undefined): string | undefined {
  const { isLocalChain } = useSite();
  return isLocalChain ? demoAccounts.find((demo) => demo.address === address)?.label : undefined;
}

export function AccountName({ address }: { address: Address }): ReactNode {
  const label = useDemoLabel(address);
  return <span title={address}>{label ?? shortAddress(address)}</span>;
}

export function AccountLink({ address }: { address: Address }): ReactNode {
  const isOwn = useWallet().address === address;
  return (
    <>
      <Link href={accountPath(address)} className="link">
        <AccountName address={address} />
      </Link>
      {isOwn && " (you)"}
    </>
  );
}
