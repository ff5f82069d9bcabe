import type { ReactNode } from "react";
import type { Drop } from "#lib/rewards/drops/drop.ts";
import { formatNumber } from "#lib/base/format/count.ts";
import { Meter } from "../meter.tsx";

export function DropProgress({ drop: { claimed, total } }: { drop: Drop }): ReactNode {
  return (
    <div className="grid gap-1.5">
      <Meter label="Cards claimed" value={claimed} max={total} />
      <p className="text-sm text-muted">
        {formatNumber(claimed)} of {formatNumber(total)} claimed
      </p>
    </div>
  );
}
