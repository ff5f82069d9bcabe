import { utils, write } from "@e965/xlsx";

/** An .ods or .xls file with a tab of notes before the list. */
export function saveAs(bookType: "ods" | "biff8", rows: unknown[][], settings = {}): Uint8Array {
  const book = utils.book_new();
  utils.book_append_sheet(book, utils.aoa_to_sheet([["Ask the treasurer"]]), "Notes");
  utils.book_append_sheet(book, Object.assign(utils.aoa_to_sheet(rows), settings), "List");
  return write(book, { type: "buffer", bookType });
}
