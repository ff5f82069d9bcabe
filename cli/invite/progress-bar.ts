import { formatNumber } from "#lib/base/format/count.ts";
import type { OnProgress } from "#lib/rewards/invitations/issue-links.ts";

const WIDTH = 20;
/** Fewer are done at once. */
const MIN_TOTAL = 100;

/** Redrawn in place on a terminal. A log gets a line for each fifth. */
export function progressBar(label: string): OnProgress {
  const { isTTY } = process.stderr;
  const steps = isTTY ? 100 : 5;
  let shown = 0;
  return (done, total) => {
    const step = Math.floor((done * steps) / total);
    if (total < MIN_TOTAL || step === shown) return;
    shown = step;
    const bar = "#".repeat(Math.floor((done * WIDTH) / total)).padEnd(WIDTH, "-");
    const line = `${label} [${bar}] ${formatNumber(done)} of ${formatNumber(total)}`;
    process.stderr.write(isTTY && done < total ? `${line}\r` : `${line}\n`);
  };
}
