import { formatNumber } from "#lib/base/format/count.ts";
import { percentile } from "./latency.ts";
import type { Figures } from "./measure.ts";

export interface Run extends Figures {
  database: "PostgreSQL" | "PGlite";
  size: number;
}

interface Row {
  label: string;
  of(run: Run): number | undefined;
  digits?: number;
  atMost?: number;
  atLeast?: number;
  /** The largest size that the target is for. A larger one is held to a slowdown. */
  upTo?: number;
}

function rowsOf(runs: Run[]): Row[] {
  const kinds = Object.keys(runs[0]?.pages ?? {});
  const others = Object.keys(runs[0]?.otherLists ?? {});
  /** The largest ratio of some times to the same at a tenth of the size. */
  const slowdownOf = (timesOf: (run: Run) => number[]) => (run: Run) => {
    const small = runs.find(
      ({ database, size }) => database === run.database && size * 10 === run.size,
    );
    return (
      small && Math.max(...timesOf(run).map((time, nth) => time / Number(timesOf(small)[nth])))
    );
  };
  const seconds = (milliseconds?: number) =>
    milliseconds === undefined ? undefined : milliseconds / 1000;
  const upTo = 100_000;
  return [
    {
      label: "Start to complete lists, s",
      of: (run) => seconds(run.backfill?.fromStart),
      digits: 1,
    },
    { label: "Of which backfill, s", of: (run) => seconds(run.backfill?.time), digits: 1 },
    {
      label: "Backfill, events a second",
      of: (run) => run.backfill?.eventsPerSecond,
      atLeast: 2000,
    },
    { label: "Restart to complete lists, s", of: (run) => seconds(run.restart), digits: 1 },
    ...kinds.map((kind) => ({
      label: `Cards ${kind}, ms`,
      of: (run: Run) => run.pages[kind],
      atMost: 50,
      upTo,
    })),
    {
      label: "Worst slowdown at ten times the size",
      of: slowdownOf((run) => Object.values(run.pages)),
      digits: 2,
      atMost: 2,
    },
    {
      label: "A search that reads every name, ms",
      of: (run) => run.worstSearch,
      atMost: 100,
      upTo,
    },
    { label: "The same as the first search, ms", of: (run) => run.firstSearch },
    ...others.map((list) => ({ label: `${list}, ms`, of: (run: Run) => run.otherLists[list] })),
    { label: "Gallery as HTML, ms", of: (run) => run.gallery, atMost: 150, upTo },
    { label: "The same, each a first view, ms", of: (run) => run.galleryFirstView },
    { label: "A page of holders, ms", of: (run) => run.holdersPage },
    { label: "Snapshot of now, ms", of: (run) => run.snapshotNow, atMost: 2000, upTo },
    { label: "Snapshot of a past moment, ms", of: (run) => run.snapshotPast, atMost: 2000, upTo },
    {
      label: "Their worst slowdown at ten times the size",
      of: slowdownOf((run) => [run.snapshotNow, run.snapshotPast]),
      digits: 1,
      atMost: 12,
    },
    { label: "Mined block on screen, median, ms", of: (run) => percentile(run.onScreen, 50) },
    { label: "The slowest, ms", of: (run) => Math.max(...run.onScreen), atMost: 300 },
    { label: "Peak memory, MB", of: (run) => run.peakMegabytes, atMost: 2000 },
  ];
}

/** A Markdown table, and the targets that were missed. They are set for PostgreSQL. */
export function report(runs: Run[]): { table: string; misses: string[] } {
  const titleOf = ({ database, size }: Run) => `${database}, ${formatNumber(size)} cards`;
  const lines = [
    ["", "Target", ...runs.map(titleOf)],
    ["---", "---", ...runs.map(() => "---:")],
  ];
  const misses: string[] = [];

  for (const { label, of, digits = 0, atMost, atLeast, upTo = Infinity } of rowsOf(runs)) {
    const target = atMost
      ? `≤ ${formatNumber(atMost)}`
      : atLeast
        ? `≥ ${formatNumber(atLeast)}`
        : "";
    const cells = runs.map((run) => {
      const value = of(run);
      if (value === undefined) return "";
      const hasFailed = Number.isNaN(value);
      const cell = hasFailed ? "failed" : formatNumber(Number(value.toFixed(digits)));
      const isMet = value <= (atMost ?? Infinity) && value >= (atLeast ?? 0);
      if (hasFailed || (run.database === "PostgreSQL" && run.size <= upTo && !isMet))
        misses.push(`${label} (${titleOf(run)}): ${cell}`);
      return cell;
    });
    lines.push([label, target, ...cells]);
  }
  return { table: lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n"), misses };
}
