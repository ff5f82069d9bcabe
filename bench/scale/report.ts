import { formatNumber } from "#lib/base/format/count.ts";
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
}

function rowsOf(runs: Run[]): Row[] {
  const kinds = Object.keys(runs[0]?.pages ?? {});
  function slowdown({ database, size, pages }: Run): number | undefined {
    const small = runs.find((run) => run.database === database && run.size * 10 === size);
    return (
      small && Math.max(...kinds.map((kind) => Number(pages[kind]) / Number(small.pages[kind])))
    );
  }
  return [
    { label: "Start to complete lists, s", of: (run) => run.startToLists / 1000, digits: 1 },
    { label: "Of which backfill, s", of: (run) => run.backfill / 1000, digits: 1 },
    { label: "Backfill, events a second", of: (run) => run.eventsPerSecond, atLeast: 2000 },
    ...kinds.map((kind) => ({
      label: `Cards ${kind}, ms`,
      of: (run: Run) => run.pages[kind],
      atMost: 50,
    })),
    { label: "Worst slowdown at ten times the size", of: slowdown, digits: 2, atMost: 2 },
    { label: "A search that reads every name, ms", of: (run) => run.worstSearch },
    { label: "Gallery as HTML, ms", of: (run) => run.gallery },
    { label: "Snapshot of now, ms", of: (run) => run.snapshotNow, atMost: 2000 },
    { label: "Snapshot of a past moment, ms", of: (run) => run.snapshotPast, atMost: 2000 },
    { label: "Mined block on screen, ms", of: (run) => run.onScreen, atMost: 1000 },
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

  for (const { label, of, digits = 0, atMost, atLeast } of rowsOf(runs)) {
    const target = atMost
      ? `≤ ${formatNumber(atMost)}`
      : atLeast
        ? `≥ ${formatNumber(atLeast)}`
        : "";
    const cells = runs.map((run) => {
      const value = of(run);
      if (value === undefined) return "";
      const cell = formatNumber(Number(value.toFixed(digits)));
      const isMet = value <= (atMost ?? Infinity) && value >= (atLeast ?? 0);
      if (run.database === "PostgreSQL" && !isMet)
        misses.push(`${label} (${titleOf(run)}): ${cell}`);
      return cell;
    });
    lines.push([label, target, ...cells]);
  }
  return { table: lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n"), misses };
}
