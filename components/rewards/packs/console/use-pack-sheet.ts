import { useQuery } from "@tanstack/react-query";
import type { Source } from "#components/sheets/sheet-session.ts";
import type { SourceInput } from "#components/sheets/use-source.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { type PackSheet, readPackSheet } from "#lib/rewards/packs/read-pack-sheet.ts";
import { checkFileSize } from "#lib/sheets/limits.ts";
import { readTable } from "#lib/sheets/read-table.ts";
import type { Table } from "#lib/sheets/table.ts";

export const TYPED_COLUMNS = ["name", "level", "weight"] as const;
export type TypedCard = Record<(typeof TYPED_COLUMNS)[number], string>;

export async function tableOf(content: Source["content"]): Promise<Table> {
  if (typeof content === "string") return readTable(content);
  checkFileSize(content.size);
  return readTable(new Uint8Array(await content.arrayBuffer()));
}

/** What is typed into the form is a sheet too, with a line for each card. */
function readTyped(cards: TypedCard[]): PackSheet | undefined {
  const records = cards
    .map((card, at) => ({
      line: at + 1,
      cells: TYPED_COLUMNS.map((column) => card[column].trim()),
    }))
    .filter(({ cells: [name, , weight] }) => name || weight);
  const header = { line: 0, cells: [...TYPED_COLUMNS] };
  return records.length > 0 ? readPackSheet({ header, records, notes: [] }) : undefined;
}

/** The cards of the file, if there is one, or else those that are typed. */
export function usePackSheet(
  { source, pictures }: SourceInput,
  typed: TypedCard[],
): { sheet?: PackSheet; problem?: string } {
  const { data, error } = useQuery({
    queryKey: ["pack-sheet", source?.id, pictures.id],
    queryFn: async () =>
      source && readPackSheet(await tableOf(source.content), (key) => pictures.byName.get(key)),
    enabled: source !== undefined,
    staleTime: Infinity,
  });
  if (!source) return { sheet: readTyped(typed) };
  return { sheet: data, problem: error ? explainError(error) : undefined };
}
