"use client";

import { type QueryClient, useQueryClient } from "@tanstack/react-query";
import { usePathname, useRouter } from "next/navigation";
import {
  createContext,
  type ReactNode,
  use,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
} from "react";
import { pause } from "#lib/base/pause.ts";
import type { News, Trouble } from "#lib/site/live/news.ts";
import { topicOfPage } from "#lib/site/live/topics.ts";
import { isHeldBack } from "#lib/site/patience.ts";
import { listenForNews } from "./listen-for-news.ts";
import { currentSite } from "./site-context.tsx";
import { markStale, staleStore } from "./stale-store.ts";

/** News takes a moment to arrive, and a running clock shouldn't step back for that. */
const CLOCK_TOLERANCE_SECONDS = 2;
const TRAILING_NODE_MS = 4000;

const TimeContext = createContext(0);
const TroubleContext = createContext<Trouble | undefined>(undefined);

/** The chain's "now" in Unix seconds, ticking. Zero until the chain has answered. */
export function useChainTime(): number {
  return use(TimeContext);
}

export function useTrouble(): Trouble | undefined {
  return use(TroubleContext);
}

/** Runs on from the last time that it was set, so a visitor's wrong clock changes nothing. */
function useClock(first: number): [time: number, set: (time: number) => void] {
  const [time, setTime] = useState(first);
  const origin = useRef({ time: first, at: 0 });

  function read(): number {
    const { time, at } = origin.current;
    return time && time + Math.floor((performance.now() - at) / 1000);
  }

  useEffect(() => {
    origin.current.at = performance.now();
    const ticker = setInterval(() => setTime(read()), 250);
    return () => clearInterval(ticker);
  }, []);

  function set(told: number): void {
    const drift = told - read();
    if (!told || (drift <= 0 && drift >= -CLOCK_TOLERANCE_SECONDS)) return;
    origin.current = { time: told, at: performance.now() };
    setTime(told);
  }
  return [time, set];
}

async function readAgain(queries: QueryClient, signal: AbortSignal): Promise<void> {
  const reads = { queryKey: ["chain"] };
  while (isHeldBack()) await pause(500, signal);
  // A first read that is under way is not begun again, and may be from before the change.
  const isLoading = queries.isFetching({
    ...reads,
    predicate: ({ state }) => !state.dataUpdatedAt,
  });
  await queries.invalidateQueries(reads);
  // A public endpoint is another node than the index's, and may not have had the block yet.
  const mayTrail = currentSite().publicRpcUrl !== undefined;
  if (mayTrail) await pause(TRAILING_NODE_MS, signal);
  if ((isLoading || mayTrail) && !signal.aborted) await queries.invalidateQueries(reads);
}

/** Keeps the page live: it is told when what it shows has changed, and then reads again. */
export function StatusProvider({ news, children }: { news: News; children: ReactNode }): ReactNode {
  const router = useRouter();
  const queries = useQueryClient();
  const topic = topicOfPage(usePathname());
  const { changes } = staleStore.useState();
  const [time, setClock] = useClock(news.time);
  const [trouble, setTrouble] = useState(news.trouble);

  const listen = useEffectEvent(() =>
    listenForNews(topic, {
      // As of the last refresh, since Back may bring up any page that was seen after that.
      since: news.version,
      onNews({ time, trouble, isStale }) {
        setClock(time);
        setTrouble(trouble);
        if (isStale) markStale();
      },
      onSilence: () => setTrouble("site-down"),
    }),
  );
  useEffect(() => listen(), [topic]);

  useEffect(() => {
    // Tells a browser test that the page answers clicks.
    document.documentElement.dataset.live = "";
    if (changes === 0) return;
    router.refresh();
    const stop = new AbortController();
    readAgain(queries, stop.signal).catch(
      (error: unknown) => stop.signal.aborted || reportError(error),
    );
    return () => stop.abort();
  }, [changes, queries, router]);

  return (
    <TroubleContext value={trouble}>
      <TimeContext value={time}>{children}</TimeContext>
    </TroubleContext>
  );
}
