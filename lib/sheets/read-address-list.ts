import type { Address } from "viem";
import { columnFor } from "./columns/column.ts";
import { watchDeclined } from "./declined.ts";
import { type Choice, mapColumns } from "./map-columns.ts";
import { parseRecipient } from "./parse-cells.ts";
import { readTable } from "./read-table.ts";
import { type Finding, findingAt, type Table } from "./table.ts";

export interface AddressList {
  /** Each once, in the order of the file. */
  addresses: Address[];
  problems: Finding[];
  warnings: Finding[];
  ignoredColumns: string[];
}

/** Reads only the recipients of a sheet. A file that can't be read at all throws a `UserError`. */
export async function readAddressList(input: Uint8Array | string): Promise<AddressList> {
  return addressesIn(await readTable(input));
}

export function addressesIn(table: Table, choices?: Choice[]): AddressList {
  const { body, columns, doubts, line } = mapColumns(table, { choices });
  const recipient = columnFor(columns, "recipient");
  const list: AddressList = {
    addresses: [],
    problems: [],
    warnings: recipient?.caution ? [{ line, message: recipient.caution }] : [],
    ignoredColumns: columns.filter((column) => column !== recipient).map(({ heading }) => heading),
  };
  if (!recipient || body.length === 0) {
    const missing = { line, message: "No column holds addresses. Put one on each line." };
    return { ...list, problems: doubts.length > 0 ? doubts : [missing] };
  }

  const firstLines = new Map<Address, number>();
  const findDeclined = watchDeclined(columns);
  for (const record of body) {
    const declined = findDeclined(record);
    if (declined) list.warnings.push(findingAt(record, declined));
    const { value: address, problem } = parseRecipient(record.cells[recipient.index] ?? "");
    if (record.damage || !address) {
      list.problems.push(findingAt(record, record.damage ?? problem ?? ""));
    } else if (firstLines.has(address)) {
      const message = `${address} is on line ${firstLines.get(address)} too, and counts once.`;
      list.warnings.push(findingAt(record, message));
    } else {
      firstLines.set(address, record.line);
    }
  }
  return { ...list, addresses: [...firstLines.keys()] };
}
