"use client";

import { type ReactNode, useEffect, useState } from "react";
import type { Address } from "viem";
import { attempt } from "#components/base/attempt.ts";
import { Link } from "#components/ui/link.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { accountPath } from "#lib/site/paths.ts";

export const WHAT_IS_LOST =
  "If you lose your only passkey, your cards are lost: nobody can get them back, not even this " +
  "site. A passkey also works only at this web address. Should the site lose it, only a wallet " +
  "that you added beforehand can still move your cards.";

const keyOf = (account: Address): string => `keepsake.backupSuggested.${account}`;

/** Said once for each account, after its first claim. */
export function BackupSuggestion({
  account,
  onLeave,
}: {
  account: Address;
  onLeave: () => void;
}): ReactNode {
  const [wasSaid] = useState(() => attempt(() => keyOf(account) in localStorage));
  useEffect(() => void attempt(() => localStorage.setItem(keyOf(account), "yes")), [account]);
  if (wasSaid) return null;
  return (
    <Notice>
      <p className="mb-2">{WHAT_IS_LOST}</p>
      <Link href={`${accountPath(account)}#ways-in`} className="link" onClick={onLeave}>
        Add a second passkey or a wallet
      </Link>
    </Notice>
  );
}
