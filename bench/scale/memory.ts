import { readdirSync, readFileSync } from "node:fs";

const SAMPLE_MS = 500;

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

/** Proportional set size counts shared pages, such as PostgreSQL's buffers, once. */
function megabytesOf(pid: string): number {
  const pss = /^Pss:\s+(\d+)/m.exec(readProc(`${pid}/smaps_rollup`));
  const rss = /^VmRSS:\s+(\d+)/m.exec(readProc(`${pid}/status`));
  return Number((pss ?? rss)?.[1] ?? 0) / 1024;
}

/** Watches all that the benchmark started but the chain and the browser. Linux only. */
export function watchMemory(): { peakMegabytes(): number } & Disposable {
  let peak = 0;
  const timer = setInterval(() => {
    const watched = descendantsOf(process.pid, (command) => /^(anvil|chrom)/.test(command));
    peak = Math.max(
      peak,
      watched.reduce((total, pid) => total + megabytesOf(pid), 0),
    );
  }, SAMPLE_MS);
  return { peakMegabytes: () => peak, [Symbol.dispose]: () => clearInterval(timer) };
}
