import { readFileSync } from "node:fs";

/** On Linux. `maxRSS` would start from the size of the process that spawned this one. */
export function peakMegabytes(): number {
  const [, kilobytes] = /VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8")) ?? [];
  return Number(kilobytes) / 1024;
}
