import { findAll } from "../walk-xml.ts";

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
