"use client";

import { useMutation } from "@tanstack/react-query";
import { FastForward } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "#components/ui/button.tsx";
import { formatDate } from "#lib/base/format/time.ts";
import { useSite } from "./site-context.tsx";
import { useChainTime } from "./status-context.tsx";

async function skipAhead(): Promise<void> {
  const response = await fetch("/api/local/skip-ahead", { method: "POST" });
  if (!response.ok) throw new Error((await response.json()).error);
}

function TimeControl(): ReactNode {
  const time = useChainTime();
  const skip = useMutation({ mutationFn: skipAhead });
  return (
    <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
      {skip.error && <span role="alert">{skip.error.message}</span>}
      {time > 0 && <span>It is {formatDate(time)} there.</span>}
      <Button size="small" disabled={skip.isPending} onClick={() => skip.mutate()}>
        <FastForward /> Skip ahead 30 days
      </Button>
    </div>
  );
}

export function SiteFooter(): ReactNode {
  const { chain, isLocalChain } = useSite();
  return (
    <footer className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3 border-t border-line py-6 text-sm text-muted print:hidden">
      <p>Cards and their art are kept on {isLocalChain ? "a local practice chain" : chain.name}.</p>
      {isLocalChain && <TimeControl />}
    </footer>
  );
}
