import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";

/** When day 0 was. Workbooks from old Macs count from 1904. */
export function epochOf(is1904: boolean): number {
  return is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
}

/** "2026-03-01", or "2026-03-01 18:30:00". */
export function formatDays(days: number, epoch: number): string {
  const date = new Date(epoch + Math.round(days * SECONDS_PER_DAY) * 1000);
  if (Number.isNaN(date.getTime())) return "#NUM!";
  return date
    .toISOString()
    .replace(/(T00:00:00)?\.000Z$/, "")
    .replace("T", " ");
}
