import { readdirSync, readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";

const SAMPLE_MS = 1000;

function readProc(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, "utf8");
  } catch {
    // The process ended between two reads.
    return "";
  }
}

function descendantsOf(root: number, isLeftOut: (command: string) => boolean): string[] {
  const processes = readdirSync("/proc").filter((name) => /^\d+$/.test(name));
  const children = Map.groupBy(
    processes,
    (pid) => /\) \S (\d+)/.exec(readProc(`${pid}/stat`))?.[1],
  );
  const under = (parent: string): string[] =>
    (children.get(parent) ?? [])
      .filter((pid) => !isLeftOut(readProc(`${pid}/comm`)))
      .flatMap((pid) => [pid, ...under(pid)]);
  return under(String(root));
}

/**
 * Proportional set size counts shared pages, such as PostgreSQL's buffers, once. The kernel takes
 * a while to add it up, which on this thread would count as the latency of every open request.
 */
async function megabytesOf(pid: string): Promise<number> {
  const rollup = await readFile(`/proc/${pid}/smaps_rollup`, "utf8").catch(() => "");
  const size = /^Pss:\s+(\d+)/m.exec(rollup) ?? /^VmRSS:\s+(\d+)/m.exec(readProc(`${pid}/status`));
  return Number(size?.[1] ?? 0) / 1024;
}

/** Watches all that the benchmark started but the chain and the browser. Linux only. */
export function watchMemory(): { peakMegabytes(): number } & Disposable {
  let peak = 0;
  const timer = setInterval(async () => {
    let total = 0;
    for (const pid of descendantsOf(process.pid, (command) => /^(anvil|chrom)/.test(command))) {
      total += await megabytesOf(pid);
    }
    peak = Math.max(peak, total);
  }, SAMPLE_MS);
  return { peakMegabytes: () => peak, [Symbol.dispose]: () => clearInterval(timer) };
}
