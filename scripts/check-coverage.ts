/** Fails unless the last `hardhat test --coverage` ran enough of the contracts' lines. */
import { readFile } from "node:fs/promises";

const MINIMUM_PERCENT = 98;

const report = await readFile("coverage/lcov.info", "utf8");

function total(field: "LF" | "LH"): number {
  const counts = report.matchAll(new RegExp(`^${field}:(\\d+)$`, "gm"));
  return [...counts].reduce((sum, [, count]) => sum + Number(count), 0);
}

const [covered, lines] = [total("LH"), total("LF")];
const percent = lines === 0 ? 0 : (100 * covered) / lines;
console.log(`${covered} of ${lines} contract lines are covered: ${percent.toFixed(2)}%.`);

if (percent < MINIMUM_PERCENT) {
  console.error(`At least ${MINIMUM_PERCENT}% must be. See coverage/html/index.html.`);
  process.exitCode = 1;
}
