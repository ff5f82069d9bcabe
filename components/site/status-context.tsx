"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { createContext, type ReactNode, use, useEffect, useState } from "react";
import { pause } from "#lib/base/pause.ts";
import { isHeldBack } from "#lib/site/patience.ts";
import { StatusTracker, type Trouble } from "#lib/site/status-tracker.ts";
import { fetchStatus } from "#lib/site/index/api.ts";
import type { SiteStatus } from "#lib/site/index/types.ts";
import { useSite } from "./site-context.tsx";

const PACE = {
  local: { poll: 300, patience: 4000 },
  remote: { poll: 3000, patience: 20_000 },
};

const TimeContext = createContext(0);
const TroubleContext = createContext<Trouble | undefined>(undefined);

/** The chain's "now" in Unix seconds, ticking. Zero until the chain has answered. */
export function useChainTime(): number {
  return use(TimeContext);
}

export function useTrouble(): Trouble | undefined {
  return use(TroubleContext);
}

/** Not the blocks' numbers alone, which a reorganisation may leave as they were. */
function progressOf({ chainHash, indexedBlock, indexVersion }: SiteStatus): string {
  return `${chainHash}/${indexedBlock}/${indexVersion}`;
}

/** Keeps the page live: it follows the chain and the index, and reads again when either moves. */
export function StatusProvider(props: { status: SiteStatus; children: ReactNode }): ReactNode {
  const pace = useSite().isLocalChain ? PACE.local : PACE.remote;
  const router = useRouter();
  const queries = useQueryClient();
  const [first] = useState(props.status);
  const [time, setTime] = useState(first.chainTime ?? 0);
  const [trouble, setTrouble] = useState(() => new StatusTracker(pace.patience).report(first, 0));

  useEffect(() => {
    // Tells a browser test that the page answers clicks.
    document.documentElement.dataset.live = "";
    const stop = new AbortController();
    const tracker = new StatusTracker(pace.patience);
    tracker.report(first, performance.now());
    const ticker = setInterval(() => setTime(tracker.timeAt(performance.now())), 250);

    async function follow(): Promise<void> {
      let shown = progressOf(first);
      for (;;) {
        await pause(pace.poll, stop.signal);
        if (document.hidden || isHeldBack()) continue;
        const status = await fetchStatus().catch(() => undefined);
        setTrouble(status ? tracker.report(status, performance.now()) : "site-down");

        const progress = status ? progressOf(status) : "";
        // A refresh during an outage would put an error in place of what is on screen.
        if (status && status.chainBlock !== null && progress !== shown) {
          router.refresh();
          void queries.invalidateQueries({ queryKey: ["chain"] });
        }
        shown = progress;
      }
    }
    follow().catch((error: unknown) => stop.signal.aborted || reportError(error));

    return () => {
      stop.abort();
      clearInterval(ticker);
    };
  }, [first, pace, queries, router]);

  return (
    <TroubleContext value={trouble}>
      <TimeContext value={time}>{props.children}</TimeContext>
    </TroubleContext>
  );
}
