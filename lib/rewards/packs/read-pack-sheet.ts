import type { FindPicture, SheetDesign } from "#lib/sheets/collect-designs.ts";
import type { Column } from "#lib/sheets/columns/column.ts";
import { guessColumns } from "#lib/sheets/columns/guess-columns.ts";
import { findHeader } from "#lib/sheets/find-header.ts";
import { type Role, simplifyHeading } from "#lib/sheets/headings.ts";
import type { Choice } from "#lib/sheets/map-columns.ts";
import { parseCount, type Parsed } from "#lib/sheets/parse-cells.ts";
import { cellOf, type RowCards } from "#lib/sheets/read-row.ts";
import { readSheet } from "#lib/sheets/read-sheet.ts";
import { type Finding, quote, type Table } from "#lib/sheets/table.ts";
import { MAX_WEIGHT, type PackCard } from "./odds.ts";

export interface PackSheet {
  odds: PackCard[];
  designs: SheetDesign[];
  /** Odds can't be amended, so a sheet with any problem is not used at all. */
  problems: Finding[];
  warnings: Finding[];
  ignoredColumns: string[];
}

const WEIGHT_HEADINGS = "weight, weights, poids, gewicht, peso, вес, 가중치, 重み, 权重, 權重"
  .split(",")
  .map(simplifyHeading);

const CARD_ROLES: Role[] = ["name", "level", "description", "image", "trait"];

/** Sets aside, unasked, every column that can say nothing of what `roles` name. */
export function ignoreAllBut(columns: Column[], roles: Role[]): Choice[] {
  const mayMatter = ({ role, doubt }: Column): boolean =>
    [role, ...(doubt?.fields ?? [])].some((candidate) => roles.includes(candidate));
  return columns.filter((column) => !mayMatter(column)).map(({ index }) => [index, "ignore"]);
}

function parseWeight(cell: string): Parsed<number> {
  if (cell !== "") return parseCount(cell, "weight", MAX_WEIGHT);
  return { problem: "The weight is empty. Write a whole number: the larger, the commoner." };
}

/** Rows of one name and level become one card, so that the commonest is what it seems to be. */
function addRows(sheet: PackSheet, rows: RowCards[], weights: Column): void {
  const firsts = new Map<string, { line: number; card: PackCard }>();
  for (const { line, name, level, record } of rows) {
    const { value: weight, problem } = parseWeight(cellOf(record, weights));
    const first = firsts.get(`${level}:${name}`);
    if (weight === undefined) {
      sheet.problems.push({ line, message: problem });
    } else if (!first) {
      firsts.set(`${level}:${name}`, { line, card: { name, level, weight } });
    } else {
      first.card.weight += weight;
      const repeat = `${quote(name)} is on line ${first.line} too, at the same level.`;
      if (first.card.weight <= MAX_WEIGHT) {
        sheet.warnings.push({ line, message: `${repeat} Their weights are added up.` });
      } else {
        sheet.problems.push({ line, message: `${repeat} Their weights add up to too much.` });
      }
    }
  }
  sheet.odds = [...firsts.values()].map(({ card }) => card);
  sheet.problems.sort((a, b) => a.line - b.line);
}

/** The cards that may come out of a pack: a sheet of cards with a weight and no recipient. */
export function readPackSheet(table: Table, findPicture?: FindPicture): PackSheet {
  const layout = findHeader(table);
  const columns = guessColumns(layout, { invites: true });
  const [weights, rival] = columns.filter(({ heading }) =>
    WEIGHT_HEADINGS.includes(simplifyHeading(heading)),
  );
  const names = columns.find(({ role }) => role === "name");
  if (!weights || rival || !names) {
    const message = "The sheet needs one column headed “name”, and one headed “weight”.";
    const problems = [{ line: layout.header?.line ?? 1, message }];
    return { odds: [], designs: [], problems, warnings: [], ignoredColumns: [] };
  }

  // Nobody is a recipient here, so a name that looks like a person's is no cause for a caution.
  const choices: Choice[] = [...ignoreAllBut(columns, CARD_ROLES), [names.index, "name"]];
  const cards = readSheet(table, { choices, invites: true, findPicture });
  const { designs, problems, warnings } = cards;
  const ignoredColumns = cards.columns
    .filter(({ role, index }) => role === "ignore" && index !== weights.index)
    .map(({ heading }) => heading);
  const sheet = { odds: [], designs, problems, warnings, ignoredColumns };
  addRows(sheet, cards.unaddressed, weights);
  return sheet;
}
