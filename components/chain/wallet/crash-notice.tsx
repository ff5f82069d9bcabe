"use client";

import type { ReactNode } from "react";
import { Notice } from "#components/ui/notice.tsx";
import { useWallet } from "./wallet-store.ts";

export function WalletCrashNotice(): ReactNode {
  if (!useWallet().hasCrashed) return null;
  return (
    <Notice tone="error">
      The part of this page that talks to wallets has stopped. Connect again, or reload the page. If
      it keeps happening, check your connection, and turn off wallet extensions that you don't use.
    </Notice>
  );
}
