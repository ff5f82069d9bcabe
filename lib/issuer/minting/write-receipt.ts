import type { SheetRow } from "#lib/sheets/read-row.ts";
import { type CsvCell, writeCsv } from "#lib/sheets/write-csv.ts";
import type { Job } from "./find-job.ts";

const HEADER = ["line", "recipient", "name", "card ids", "transaction"];

/**
 * Which cards each row got, whichever run or machine minted them. A row that was split has a line
 * for each transaction. Ids are listed singly, since a spreadsheet would make a date of "3-12".
 */
export function writeReceipt(rows: readonly SheetRow[], { received }: Job): string {
  const lines = rows.flatMap(({ line, recipient, name }, at) =>
    [...Map.groupBy(received[at] ?? [], ({ transaction }) => transaction)].map(
      ([transaction, cards]): CsvCell[] => {
        const ids = cards.map(({ id }) => id).join(" ");
        return [line, recipient, name, ids, transaction];
      },
    ),
  );
  return writeCsv([HEADER, ...lines]);
}
