/** What a spreadsheet runs, even behind spaces or in full width, with any guards already on it. */
const FORMULA = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** A leading apostrophe makes a spreadsheet show the cell as text. */
export function guardFormula(cell: string): string {
  return FORMULA.test(cell) ? `'${cell}` : cell;
}

/** Undoes `guardFormula` exactly. Any other apostrophe, as in 'Tis, belongs to the text. */
export function unguardFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
