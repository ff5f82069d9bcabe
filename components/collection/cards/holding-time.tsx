"use client";

import type { ReactNode } from "react";
import { useChainTime } from "#components/site/status-context.tsx";
import { formatDate, formatStopwatch } from "#lib/base/format/time.ts";

/** "Held for 142 days 03:07:59", ticking by the chain's clock. */
export function HoldingTime({ heldSince }: { heldSince: number }): ReactNode {
  const now = useChainTime();
  if (now === 0) return <span>Held since {formatDate(heldSince)}</span>;
  return (
    <span role="timer" className="tabular-nums">
      Held for {formatStopwatch(now - heldSince)}
    </span>
  );
}
