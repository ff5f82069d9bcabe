import { checkCellCount } from "../limits.ts";
import { walkXml } from "./walk-xml.ts";

function timesOf(repeats = "1"): number {
  return Math.max(1, Number(repeats) || 1);
}

/**
 * Does two things that the library doesn't. An .ods file can repeat a cell a billion times in a few
 * bytes, so this counts them before the library makes them. And it gives each tab's hidden lines.
 */
export function surveyOds(content: string): Set<number>[] {
  const hiddenLines: Set<number>[] = [];
  let cells = 0;
  let line = 1;
  let rows = 1;
  /** The copies of the open cell, which count once it turns out to have content. */
  let copies = 0;

  walkXml(content, {
    open(tag, attributes) {
      if (tag === "table") {
        hiddenLines.push(new Set());
        line = 1;
      } else if (tag === "table-row") {
        const row = attributes();
        if (/collapse|filter/.test(row["table:visibility"] ?? "")) hiddenLines.at(-1)?.add(line);
        rows = timesOf(row["table:number-rows-repeated"]);
        line += rows;
      } else if (tag === "table-cell") {
        const cell = attributes();
        copies = rows * timesOf(cell["table:number-columns-repeated"]);
        if (!cell["office:value-type"]) return;
      }
      checkCellCount((cells += copies));
      copies = 0;
    },
    close: () => (copies = 0),
  });
  return hiddenLines;
}
