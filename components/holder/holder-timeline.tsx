"use client";

import type { CSSProperties, ReactNode } from "react";
import { AccountLink } from "#components/chain/address/account-link.tsx";
import { useChainTime } from "#components/site/status-context.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { formatDate, formatDuration } from "#lib/base/format/time.ts";
import type { Period, Tenure } from "#lib/collection/holding/tenures.ts";

const HATCHED =
  "bg-[repeating-linear-gradient(135deg,var(--color-surface)_0_2px,transparent_2px_5px)]";

const lengthOf = ({ start, end }: Period, now: number): number => (end ?? now) - start;

interface Axis {
  start: number;
  now: number;
}

function placeOn({ start, now }: Axis, period: Period): CSSProperties {
  const percent = (seconds: number): string =>
    `${((100 * seconds) / Math.max(1, now - start)).toFixed(2)}%`;
  // Even a moment's holding gets a mark, and one at the very end stays on the axis.
  return {
    left: `min(${percent(period.start - start)}, 100% - 4px)`,
    width: `max(${percent(lengthOf(period, now))}, 4px)`,
  };
}

function Row({ tenure, axis }: { tenure: Tenure; axis: Axis }): ReactNode {
  const { holder, start, end, away } = tenure;
  const timeAway = away.reduce((total, period) => total + lengthOf(period, axis.now), 0);
  return (
    <li className="grid gap-1.5">
      <p className="flex flex-wrap justify-between gap-x-4">
        <span>
          <AccountLink address={holder} />
        </span>
        <span className="font-medium">
          {formatDuration(lengthOf(tenure, axis.now))}
          {end === null && " so far"}
        </span>
      </p>
      <div aria-hidden className="relative h-3 rounded-sm bg-sunken *:absolute *:inset-y-0">
        <span
          className={`rounded-sm ${end === null ? "bg-accent" : "bg-edge"}`}
          style={placeOn(axis, tenure)}
        />
        {away.map((period, position) => (
          <span key={position} className={HATCHED} style={placeOn(axis, period)} />
        ))}
      </div>
      <p className="text-xs text-muted">
        {formatDate(start)} to {end === null ? "now" : formatDate(end)}
        {away.length > 0 && `, ${formatDuration(timeAway)} of it in other hands`}
      </p>
    </li>
  );
}

interface HolderTimelineProps {
  /** The newest first. */
  tenures: Tenure[];
  hasEarlier: boolean;
}

/** Each holder's time as a bar on one axis. The text beside a bar says all that it shows. */
export function HolderTimeline({ tenures, hasEarlier }: HolderTimelineProps): ReactNode {
  const chainTime = useChainTime();
  const [newest, oldest] = [tenures.at(0), tenures.at(-1)];
  if (!newest || !oldest) return null;
  const latest = newest.away.at(-1)?.start ?? newest.start;
  const axis = { start: oldest.start, now: Math.max(chainTime, latest) };

  return (
    <Panel
      title="Holders over time"
      intro={hasEarlier && "Earlier holders are in the history below."}
    >
      <ol className="grid gap-5 text-sm">
        {tenures.toReversed().map((tenure, position) => (
          <Row key={position} tenure={tenure} axis={axis} />
        ))}
      </ol>
    </Panel>
  );
}
