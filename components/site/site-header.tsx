import type { ReactNode } from "react";
import { Link } from "#components/ui/link.tsx";
import { AccountMenu } from "#components/chain/wallet/account-menu.tsx";

export function SiteHeader(): ReactNode {
  return (
    <header className="flex items-center justify-between gap-4 py-4 print:hidden">
      <Link href="/" className="flex items-center gap-2.5 font-display text-2xl tracking-tight">
        <img src="/icon.svg" alt="" className="size-7" />
        Keepsake
      </Link>
      <AccountMenu />
    </header>
  );
}
