import { readdirSync, readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";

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
async function megabytesOf(pid: string): Promise<number> {
  const rollup = await readFile(`/proc/${pid}/smaps_rollup`, "utf8").catch(() => "");
  const size = /^Pss:\s+(\d+)/m.exec(rollup) ?? /^VmRSS:\s+(\d+)/m.exec(readProc(`${pid}/status`));
  return Number(size?.[1] ?? 0) / 1024;
}

export interface MemoryWatch extends Disposable {
  peakMegabytes(): number;
  /** Samples only once `work` is done: a process stalls while its memory is being added up. */
  after<Result>(work: Promise<Result>): Promise<Result>;
}

/** Watches all that the benchmark started but the chain and the browser. Linux only. */
export function watchMemory(): MemoryWatch {
  let peak = 0;
  let isWaiting = false;

  async function sample(): Promise<void> {
    let total = 0;
    for (const pid of descendantsOf(process.pid, (command) => /^(anvil|chrom)/.test(command))) {
      total += await megabytesOf(pid);
    }
    peak = Math.max(peak, total);
  }
  const timer = setInterval(() => isWaiting || sample(), SAMPLE_MS);

  return {
    peakMegabytes: () => peak,
    async after(work) {
      isWaiting = true;
      const result = await work;
      await sample();
      isWaiting = false;
      return result;
    },
    [Symbol.dispose]: () => clearInterval(timer),
  };
}
