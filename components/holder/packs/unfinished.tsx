"use client";

import type { ReactNode } from "react";
import { runStore } from "#components/chain/transactions/run-store.ts";
import { ceremonyStore } from "#components/rewards/packs/opening/ceremony-store.ts";
import { finishOpening } from "#components/rewards/packs/opening/open.ts";
import { Button } from "#components/ui/button.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { namePacks } from "#lib/rewards/packs/pack.ts";
import type { UnfinishedOpening } from "#lib/site/index/pack-types.ts";

/** Anyone may finish an opening, so its button needs no particular account. */
export function Unfinished({ openings }: { openings: UnfinishedOpening[] }): ReactNode {
  // An opening that is going well is unfinished for a moment too.
  const [{ run }, { ceremony }] = [runStore.useState(), ceremonyStore.useState()];
  if (run ?? ceremony) return null;

  return openings.map(({ id, pack, amount, isDrawn }) => (
    <Notice key={`${pack.contract}/${id}`} tone="warning">
      <div className="flex flex-wrap items-start justify-between gap-x-4 gap-y-2">
        <p className="min-w-48 flex-1">
          <bdi className="font-medium">{namePacks(pack, amount)}</bdi> was opened.{" "}
          {isDrawn
            ? "Its cards are drawn for good, but not minted yet."
            : "Reveal its cards now: if that is put off too long, every card is the commonest."}
        </p>
        <Button size="small" onClick={() => finishOpening(pack, id)}>
          {isDrawn ? "Collect" : "Reveal"}
        </Button>
      </div>
    </Notice>
  ));
}
