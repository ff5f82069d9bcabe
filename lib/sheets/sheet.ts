import type { Address } from "viem";
import type { FindPicture, SheetDesign } from "./collect-designs.ts";
import type { Column } from "./columns/column.ts";
import type { DeclinedChoice } from "./declined.ts";
import type { MappingOptions } from "./map-columns.ts";
import type { ChainMark } from "./prefixes.ts";
import type { RowCards, SheetRow } from "./read-row.ts";
import type { Encoding, Finding, TableRecord } from "./table.ts";

export interface SheetOptions extends MappingOptions {
  /** Until this is answered, the rows of those who declined are problems. */
  declined?: DeclinedChoice;
  /** Can't be a recipient. */
  collection?: Address;
  findPicture?: FindPicture;
}

export interface Sheet {
  columns: Column[];
  header?: TableRecord;
  /** Every row with all its cells, the ignored ones too. These are private. */
  body: TableRecord[];
  /** The rows without problems. */
  rows: (SheetRow & RowCards)[];
  /** With `invites`, the rows that lack nothing but an address. */
  unaddressed: RowCards[];
  designs: SheetDesign[];
  /** One for each bad row, unless the sheet is unclear as a whole. */
  problems: Finding[];
  /** The problems are with the columns, so there are no rows, and none to leave out. */
  isUnclear: boolean;
  warnings: Finding[];
  /**
   * The rows of those who declined, cancelled or aren't confirmed, whatever becomes of them.
   * Unless they are skipped, these same findings are among the problems or the warnings.
   */
  declined: Finding[];
  /** For `warnOfChains`, once the collection's chain is known. */
  chainMarks: ChainMark[];
  encoding?: Encoding;
  /** How the file was understood. */
  notes: string[];
}
