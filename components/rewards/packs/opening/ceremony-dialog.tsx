"use client";

import type { ReactNode } from "react";
import { runStore } from "#components/chain/transactions/run-store.ts";
import { Button } from "#components/ui/button.tsx";
import { Dialog } from "#components/ui/dialog.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { Wrapper, wrapperUrl } from "../wrapper.tsx";
import { type Ceremony, endCeremony } from "./ceremony-store.ts";
import { HaulView } from "./haul-view.tsx";
import { finishOpening } from "./open.ts";

export function CeremonyDialog({ pack, openingId, act }: Ceremony): ReactNode {
  // A reveal that the member sends themselves has the screen meanwhile.
  const { run, isHidden } = runStore.useState();
  if (run && !isHidden) return null;

  return (
    <Dialog title={pack.name} onClose={endCeremony}>
      {act.name === "shown" ? (
        <HaulView pack={pack} haul={act.haul} />
      ) : (
        <div className="mx-auto w-44 py-2">
          <Wrapper src={wrapperUrl(pack)} className={act.name === "drawing" ? "pack-rustle" : ""} />
        </div>
      )}
      {act.name === "drawing" && <Notice tone="busy">Drawing your cards…</Notice>}
      {act.name === "postponed" && (
        <Notice tone="warning">
          The draw is fixed, but the collection won't mint its cards. If the issuer has only paused
          minting, you can collect them later from your page.
        </Notice>
      )}
      {act.name === "failed" && (
        <>
          <Notice tone="error">{act.problem}</Notice>
          <Button variant="primary" onClick={() => finishOpening(pack, openingId)}>
            Try again
          </Button>
        </>
      )}
    </Dialog>
  );
}
