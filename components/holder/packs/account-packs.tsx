"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import type { Address } from "viem";
import { useWallet } from "#components/chain/wallet/wallet-store.ts";
import { CeremonyHost } from "#components/rewards/packs/opening/ceremony-host.tsx";
import { Wrapper, wrapperUrl } from "#components/rewards/packs/wrapper.tsx";
import { Link } from "#components/ui/link.tsx";
import { countOf, formatNumber } from "#lib/base/format/count.ts";
import type { OwnedPack, UnfinishedOpening } from "#lib/site/index/pack-types.ts";
import { packPath } from "#lib/site/paths.ts";

const OpenButtons = dynamic(
  async () => (await import("#components/rewards/packs/opening/open-buttons.tsx")).OpenButtons,
  { ssr: false },
);
const SendPacksButton = dynamic(async () => (await import("./send-packs.tsx")).SendPacksButton, {
  ssr: false,
});
const Unfinished = dynamic(async () => (await import("./unfinished.tsx")).Unfinished, {
  ssr: false,
});

interface AccountPacksProps {
  account: Address;
  packs: OwnedPack[];
  openings: UnfinishedOpening[];
}

function Shelf({ account, packs }: Omit<AccountPacksProps, "openings">): ReactNode {
  const isMine = useWallet().address === account;
  const total = packs.reduce((sum, { amount }) => sum + amount, 0);
  return (
    <section aria-label="Sealed packs" className="grid grid-cols-1 gap-4">
      <div className="flex min-h-9 flex-wrap items-center justify-between gap-3">
        <p className="text-muted">{countOf(total, "sealed pack")}</p>
        {isMine && <SendPacksButton account={account} packs={packs} />}
      </div>
      <ul className="grid grid-cols-2 gap-x-4 gap-y-8 sm:grid-cols-4 sm:gap-x-7 lg:grid-cols-5">
        {packs.map((pack) => (
          <li key={`${pack.contract}/${pack.id}`} className="grid grid-cols-1 content-start gap-2">
            <Link
              href={packPath(pack.collection, pack.id)}
              className="group grid grid-cols-1 gap-3 rounded-xl"
            >
              <Wrapper
                src={wrapperUrl(pack)}
                className="transition-transform motion-safe:group-hover:-translate-y-1"
              />
              <bdi className="truncate text-left font-medium">{pack.name}</bdi>
            </Link>
            <p className="-mt-1 text-xs text-muted sm:text-sm">
              {formatNumber(pack.amount)} sealed · {countOf(pack.cardsPerPack, "card")} each
            </p>
            {isMine && <OpenButtons account={account} pack={pack} owned={pack.amount} />}
          </li>
        ))}
      </ul>
    </section>
  );
}

export function AccountPacks({ account, packs, openings }: AccountPacksProps): ReactNode {
  return (
    <>
      {openings.length > 0 && <Unfinished openings={openings} />}
      {packs.length > 0 && <Shelf account={account} packs={packs} />}
      <CeremonyHost />
    </>
  );
}
