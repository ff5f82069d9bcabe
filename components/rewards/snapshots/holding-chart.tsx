import type { ReactNode } from "react";
import { Panel } from "#components/ui/panel.tsx";
import { formatNumber } from "#lib/base/format/count.ts";
import type { HoldingBand } from "#lib/site/index/types.ts";

/** A band of one card among thousands still gets a bar that can be seen. */
const THINNEST_BAR_PERCENT = 1.5;

function labelOf({ minDays }: HoldingBand, next?: HoldingBand): string {
  if (!next) return `${minDays}+ days`;
  return minDays === 0 ? `Under ${next.minDays} days` : `${minDays}–${next.minDays - 1} days`;
}

export function HoldingChart({ bands }: { bands: HoldingBand[] }): ReactNode {
  const most = Math.max(...bands.map(({ cards }) => cards));
  const widthOf = (cards: number) => cards && Math.max(THINNEST_BAR_PERCENT, (100 * cards) / most);

  return (
    <Panel title="How long cards have been held">
      <dl className="grid gap-2.5 text-sm tabular-nums">
        {bands.map((band, place) => (
          <div key={band.minDays} className="grid grid-cols-[6.5rem_1fr] items-center gap-2">
            <dt className="text-muted">{labelOf(band, bands[place + 1])}</dt>
            <dd className="grid grid-cols-[1fr_3.5rem] items-center text-right">
              <svg aria-hidden className="h-5 w-full rounded bg-sunken">
                <rect width={`${widthOf(band.cards)}%`} height="100%" className="fill-accent" />
              </svg>
              {formatNumber(band.cards)}
            </dd>
          </div>
        ))}
      </dl>
    </Panel>
  );
}
