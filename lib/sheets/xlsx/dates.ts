import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import { findAll } from "./walk-xml.ts";

/** The ids of the date and time formats that every workbook has, East Asian ones included. */
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
] as const;

/** What is only decoration in a format: quoted and escaped text, colours, currencies. */
const DECORATION = /"[^"]*"|[\\_*].|\[[^[\]]*\]/g;

/** A date is a number in a style that shows it as one. For each style, whether it does. */
export function findDateStyles(stylesXml: string | undefined): boolean[] {
  const custom = new Map(
    findAll(stylesXml, "numFmt", "numFmts").map(({ numFmtId, formatCode }) => [
      numFmtId,
      formatCode,
    ]),
  );
  return findAll(stylesXml, "xf", "cellXfs").map(({ numFmtId }) => {
    const code = custom.get(numFmtId);
    if (code !== undefined) return /[dmyh]/i.test(code.replace(DECORATION, ""));
    return BUILT_IN_DATES.some(
      ([first, last]) => Number(numFmtId) >= first && Number(numFmtId) <= last,
    );
  });
}

/** When day 0 was. Workbooks from old Macs count from 1904. */
export function findEpoch(workbookXml: string): number {
  const is1904 = /^(1|true)$/.test(findAll(workbookXml, "workbookPr")[0]?.date1904 ?? "");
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
