"use client";

import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect } from "react";
import { Notice } from "#components/ui/notice.tsx";
import { explainError } from "#lib/errors/explain.ts";
import { UserError } from "#lib/errors/user-error.ts";
import { IndexUnavailableError } from "#lib/index/errors.ts";
import { stopWorker } from "./ask-worker.ts";
import { SheetReview } from "./sheet-review.tsx";
import type { Source } from "./sheet-session.ts";
import { SourcePanel } from "./source-panel.tsx";
import { newSource, useSource } from "./use-source.ts";

async function fetchHolders(url: string): Promise<Source> {
  const response = await fetch(url).catch((cause: unknown) => {
    throw new IndexUnavailableError({ cause });
  });
  if (!response.ok) throw new UserError(((await response.json()) as { error: string }).error);
  return newSource("Holders from the snapshot", await response.blob());
}

/** `holdersUrl` gives a snapshot's CSV, which stands in until the issuer adds a sheet. */
export function SheetMinter({ holdersUrl }: { holdersUrl?: string }): ReactNode {
  const input = useSource();
  const holders = useQuery({
    queryKey: ["holders-sheet", holdersUrl],
    queryFn: () => fetchHolders(holdersUrl ?? ""),
    enabled: holdersUrl !== undefined,
    staleTime: Infinity,
    gcTime: 0,
    retry: false,
  });
  const source = input.source ?? holders.data;
  useEffect(() => stopWorker, []);

  return (
    <>
      <SourcePanel input={input} label={source?.label} />
      {!source && holders.isLoading && <Notice tone="busy">Fetching the holders…</Notice>}
      {!source && holders.error && <Notice tone="error">{explainError(holders.error)}</Notice>}
      {source && <SheetReview source={source} pictures={input.pictures} />}
    </>
  );
}
