import type { RowCards, SheetRow } from "./read-row.ts";
import { quote } from "./table.ts";

/** Given the rows in turn, it speaks up once for each name that is an earlier one in other capitals. */
export function watchSpellings(): (row: RowCards) => string | undefined {
  const firstRows = new Map<string, RowCards>();
  const reported = new Set<string>();

  return (row) => {
    const key = row.name.toLowerCase();
    const first = firstRows.get(key);
    if (!first) firstRows.set(key, row);
    if (!first || first.name === row.name || reported.has(row.name)) return undefined;

    reported.add(row.name);
    return (
      `${quote(row.name)} is ${quote(first.name)} on line ${first.line}. ` +
      "Capitals make another card, with its own art and design."
    );
  };
}

/** Given the rows in turn, it speaks up for each that gives someone the same card again. */
export function watchRepeats(): (row: SheetRow) => string | undefined {
  const firstLines = new Map<string, number>();

  return ({ line, recipient, name, level }) => {
    const card = `${recipient}${level} ${name}`;
    const first = firstLines.get(card);
    if (first !== undefined) {
      return `${recipient} gets ${quote(name)} on line ${first} too. Both rows are minted.`;
    }
    firstLines.set(card, line);
    return undefined;
  };
}
