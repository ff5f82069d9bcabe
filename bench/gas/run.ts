/** Prints the tables of docs/gas.md, and fails if Keepsake misses a target. */
import { format } from "prettier";
import { formatNumber } from "#lib/base/format/count.ts";
import { keepsake, others, yardstick } from "./contenders.ts";
import { measureMetadata } from "./metadata.ts";
import { measurePacks } from "./packs.ts";
import { workloads } from "./workloads.ts";

async function printTable(head: string[], rows: string[][]): Promise<void> {
  const alignment = head.map((_, column) => (column === 0 ? "---" : "--:"));
  const lines = [head, alignment, ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(await format(lines.join("\n"), { parser: "markdown" }));
}

const misses: string[] = [];

const [againstBare, rivals]: [string[][], string[][]] = [[], []];
for (const { title, target, measure } of workloads) {
  const ours = await measure(keepsake);
  const bare = await measure(yardstick);
  const theirs: number[] = [];
  for (const contender of others) theirs.push(await measure(contender));

  if (target !== undefined && ours / bare > target) misses.push(title);
  const gas = [ours, bare].map(formatNumber);
  againstBare.push([title, ...gas, (ours / bare).toFixed(3), target?.toFixed(2) ?? "none"]);
  rivals.push([title, ...theirs.map(formatNumber)]);
}
await printTable(["work", keepsake.title, yardstick.title, "ratio", "target"], againstBare);
await printTable(["work", ...others.map(({ title }) => title)], rivals);

const metadata = await measureMetadata();
misses.push(...metadata.filter(({ gas, limit }) => gas > limit).map(({ title }) => title));
await printTable(
  ["work", "gas", "limit"],
  metadata.map(({ title, gas, limit }) => [title, formatNumber(gas), formatNumber(limit)]),
);

const packs: string[][] = [];
for (const { title, ours, yardstick: bare, target } of await measurePacks()) {
  if (target !== undefined && ours / bare > target) misses.push(title);
  const gas = [ours, bare].map(formatNumber);
  packs.push([title, ...gas, (ours / bare).toFixed(3), target?.toFixed(2) ?? "none"]);
}
await printTable(["work", "Keepsake", "yardstick", "ratio", "target"], packs);

if (misses.length > 0) {
  console.error(`Over the target: ${misses.join("; ")}.`);
  process.exitCode = 1;
}
