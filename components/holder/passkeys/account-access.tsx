"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";
import { OnDemand } from "#components/base/on-demand.tsx";
import { reportWalletCrash, useWallet } from "#components/chain/wallet/wallet-store.ts";

const loadPanel = async () => (await import("./signers-panel.tsx")).SignersPanel;

/** Only for the account's member, or a wallet that it may have added: a visitor costs the chain nothing. */
export function AccountAccess({ account }: { account: Address }): ReactNode {
  const { member, connection } = useWallet();
  const mayHaveAccess = member
    ? member.account === account
    : connection && connection.address !== account;
  return (
    mayHaveAccess && <OnDemand load={loadPanel} props={{ account }} onCrash={reportWalletCrash} />
  );
}
