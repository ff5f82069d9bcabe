import type { Design } from "#lib/collection/designs/design.ts";
import { hasLinks } from "#lib/rewards/invitations/roster.ts";
import type { Column } from "#lib/sheets/columns/column.ts";
import { warnOfChains } from "#lib/sheets/prefixes.ts";
import { countCards, recipientsOf, type RowCards } from "#lib/sheets/read-row.ts";
import type { Sheet } from "#lib/sheets/read-sheet.ts";
import type { Finding, Table } from "#lib/sheets/table.ts";
import { CSV_TYPE, writeCsv } from "#lib/sheets/write-csv.ts";

const MAX_SHOWN_FINDINGS = 100;
const MAX_KINDS = 200;

export interface Findings {
  count: number;
  shown: Finding[];
  /** All of them as a file, if they are too many to show. */
  csv?: Blob;
}

/** The cards of one name and level. */
export interface CardKind {
  name: string;
  level: number;
  cards: number;
  design?: Design;
}

export interface Kinds {
  count: number;
  shown: CardKind[];
}

/** As much of a sheet as a page can show, however long the sheet is. */
export interface SheetView extends Pick<Sheet, "isUnclear" | "notes" | "encoding"> {
  key: string;
  worksheets: Table["worksheets"];
  columns: Column[];
  problems: Findings;
  warnings: Findings;
  /** They have a panel of their own, so they are in neither list above. */
  declined: Findings;
  /** The id of the source, if that is a file of links. */
  linksIn?: number;
  /** How many rows can only be invited. They count in none of the next three. */
  unaddressed: number;
  rows: number;
  cards: number;
  recipients: number;
  kinds: Kinds;
  invitedKinds: Kinds;
}

export function csvBlob(csv: string): Blob {
  return new Blob([csv], { type: CSV_TYPE });
}

export function listFindings(findings: Finding[]): Findings {
  const shown = findings.slice(0, MAX_SHOWN_FINDINGS);
  if (shown.length === findings.length) return { count: shown.length, shown };
  const lines = findings.map(({ line, message }) => [line, message]);
  return { count: findings.length, shown, csv: csvBlob(writeCsv([["line", "message"], ...lines])) };
}

function listKinds(rows: RowCards[], designs: Sheet["designs"] = []): Kinds {
  const byName = new Map(designs.map((design) => [design.name, design]));
  const groups = [...Map.groupBy(rows, ({ name, level }) => `${level} ${name}`).values()];
  const shown = groups.slice(0, MAX_KINDS).flatMap((group) =>
    group.slice(0, 1).map(({ name, level }) => ({
      name,
      level,
      cards: countCards(group),
      design: byName.get(name),
    })),
  );
  return { count: groups.length, shown };
}

export function viewSheet(
  { key, chainId, source }: { key: string; chainId: number; source: { id: number } },
  table: Table,
  sheet: Sheet,
): SheetView {
  const { columns, rows, isUnclear, notes, encoding } = sheet;
  const declined = new Set(sheet.declined);
  const isOther = (finding: Finding): boolean => !declined.has(finding);
  const chains = warnOfChains(sheet.chainMarks, chainId);
  return {
    key,
    worksheets: table.worksheets,
    linksIn: hasLinks(table) ? source.id : undefined,
    columns,
    isUnclear,
    notes,
    encoding,
    problems: listFindings(sheet.problems.filter(isOther)),
    warnings: listFindings(sheet.warnings.filter(isOther).concat(chains)),
    declined: listFindings(sheet.declined),
    unaddressed: sheet.unaddressed.length,
    rows: rows.length,
    cards: countCards(rows),
    recipients: recipientsOf(rows).length,
    kinds: listKinds(rows, sheet.designs),
    invitedKinds: listKinds(sheet.unaddressed),
  };
}
