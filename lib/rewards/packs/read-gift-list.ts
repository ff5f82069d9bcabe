import type { Address } from "viem";
import { guessColumns } from "#lib/sheets/columns/guess-columns.ts";
import { findHeader } from "#lib/sheets/find-header.ts";
import { simplifyHeading } from "#lib/sheets/headings.ts";
import type { Choice } from "#lib/sheets/map-columns.ts";
import { readSheet } from "#lib/sheets/read-sheet.ts";
import type { Finding, Table } from "#lib/sheets/table.ts";
import type { Gift } from "./give-packs.ts";
import { ignoreAllBut } from "./read-pack-sheet.ts";

export interface GiftList {
  /** One for each address, whose rows are added up. */
  gifts: Gift[];
  problems: Finding[];
  warnings: Finding[];
}

/** A list of addresses, with one pack each unless a column headed "packs" or "quantity" says more. */
export function readGiftList(table: Table, collection: Address): GiftList {
  const given = { name: "Pack", collection };
  const columns = guessColumns(findHeader(table), given);
  const counts = columns.filter(({ heading }) => simplifyHeading(heading) === "packs");
  const choices: Choice[] = [
    ...ignoreAllBut(columns, ["recipient", "quantity"]),
    ...counts.map(({ index }): Choice => [index, "quantity"]),
  ];
  const { rows, problems, warnings } = readSheet(table, { ...given, choices });

  const amounts = new Map<Address, number>();
  for (const { recipient, quantity } of rows) {
    amounts.set(recipient, (amounts.get(recipient) ?? 0) + quantity);
  }
  return { gifts: [...amounts].map(([to, amount]) => ({ to, amount })), problems, warnings };
}
