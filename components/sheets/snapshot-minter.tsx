"use client";

import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect } from "react";
import { Notice } from "#components/ui/notice.tsx";
import { explainError } from "#lib/chain/errors/explain.ts";
import { UserError } from "#lib/base/user-error.ts";
import { countOf } from "#lib/base/format/count.ts";
import { IndexUnavailableError } from "#lib/site/index/errors.ts";
import { stopWorker } from "./ask-worker.ts";
import { SheetReview } from "./sheet-review.tsx";
import type { Source } from "./sheet-session.ts";
import { newSource, NO_PICTURES } from "./use-source.ts";

async function fetchHolders(url: string): Promise<Source> {
  const response = await fetch(url).catch((cause: unknown) => {
    throw new IndexUnavailableError({ cause });
  });
  if (!response.ok) throw new UserError(((await response.json()) as { error: string }).error);
  const csv = await response.text();
  // Every line but the header is one holder.
  const holders = csv.trim().split("\n").length - 1;
  return newSource(`Mint a card to ${countOf(holders, "holder")}`, csv);
}

/** Mints with a snapshot's CSV as the sheet. */
export function SnapshotMinter({ url }: { url: string }): ReactNode {
  const { data: source, error } = useQuery({
    queryKey: ["holders-sheet", url],
    queryFn: () => fetchHolders(url),
    staleTime: Infinity,
    gcTime: 0,
    retry: false,
  });
  useEffect(() => stopWorker, []);

  if (error) return <Notice tone="error">{explainError(error)}</Notice>;
  if (!source) return <Notice tone="busy">Fetching the holders…</Notice>;
  return <SheetReview source={source} pictures={NO_PICTURES} isSnapshot />;
}
