"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";
import { useDemoLabel } from "#components/chain/address/account-link.tsx";
import { PageHeader } from "#components/ui/page-header.tsx";
import { Tabs } from "#components/ui/tabs.tsx";
import { useWallet } from "#components/chain/wallet/wallet-store.ts";
import { shortAddress } from "#lib/base/format/address.ts";
import { accountPath } from "#lib/site/paths.ts";

export function AccountHeader({ account }: { account: Address }): ReactNode {
  const isMine = useWallet().address === account;
  const name = useDemoLabel(account) ?? shortAddress(account);
  const root = accountPath(account);
  const tabs = [
    { label: "Cards", href: root },
    { label: "Approvals", href: `${root}/approvals` },
  ];
  return (
    <div className="grid grid-cols-1 gap-4">
      <PageHeader title={name} above={isMine ? "Your account" : "Account"}>
        <p className="text-xs select-all sm:text-sm">{account}</p>
      </PageHeader>
      <Tabs label="Account" tabs={tabs} />
    </div>
  );
}
