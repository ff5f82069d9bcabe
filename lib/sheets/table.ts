/** A row that isn't blank, as the file has it. */
export interface TableRecord {
  /** Where it starts in the file, counting from 1. In a workbook, the row's number. */
  line: number;
  /** Without outer spaces. */
  cells: string[];
  /** Why the cells can't be trusted. */
  damage?: string;
  /** The columns in which a workbook stored a date instead of what was typed. */
  dates?: number[];
  /** Its place in a list that has several entries on one line. */
  entry?: number;
}

/** How text that isn't plainly Unicode was read. */
export interface Encoding {
  name: string;
  /** Neither chosen nor detected beyond doubt. */
  isGuess: boolean;
  /** The first words that depend on it, as each code page reads them. The likeliest come first. */
  previews: { name: string; text: string }[];
}

/** What every file format is read into. */
export interface Table {
  records: TableRecord[];
  /** For formats that name their columns apart from the rows. */
  header?: TableRecord;
  /** How the file was understood, where there was a choice. */
  notes: string[];
  /** A workbook's tabs that aren't empty, and the one that was read, unless that is in doubt. */
  worksheets?: { names: string[]; chosen?: string };
  encoding?: Encoding;
}

export interface Finding {
  line: number;
  message: string;
}

export function findingAt({ line, entry }: TableRecord, message: string): Finding {
  return { line, message: entry ? `Entry ${entry}: ${message}` : message };
}

/** Nothing but spaces and invisible marks. */
export function isBlank(cells: readonly string[]): boolean {
  return !cells.some((cell) => /[^\s\p{Cf}]/u.test(cell));
}

const MAX_QUOTED = 70;

/** A cell's value for a message: short, and with its control characters spelled out. */
export function quote(value: string): string {
  const short = value.length > MAX_QUOTED ? `${value.slice(0, MAX_QUOTED)}…` : value;
  const spell = (control: string): string =>
    `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return `“${short.toWellFormed().replace(/\p{Cc}/gu, spell)}”`;
}
