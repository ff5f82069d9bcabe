import { UserError } from "#lib/base/user-error.ts";
import { checkColumnCount, checkRecordCount } from "./limits.ts";
import { isBlank, type Table, type TableRecord } from "./table.ts";

type Entries = [heading: string, value: unknown][];

/** A title such as "[Draft] Members" starts with a bracket too. */
export function looksLikeJson(text: string): boolean {
  return /^\s*(?:\[\s*(?:[[\]{"']|0x|null)|\{\s*["}])/.test(text);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's own message may quote a private cell, so only its line is passed on.
    const line = /line (\d+)/.exec(String(error))?.[1];
    throw new UserError(
      `This file starts like JSON but isn't valid${line ? ` at line ${line}` : ""}. It should be ` +
        "one array; look for a missing or extra comma, quote or bracket.",
    );
  }
}

/** The line on which each item starts, for the list at this depth. JSON.parse doesn't tell. */
function findItemLines(text: string, listDepth: number): number[] {
  const lines: number[] = [];
  const open: string[] = [];
  let line = 1;
  let expectsItem = false;
  for (const [token] of text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[\w.+-]+|[\n[\]{},]/g)) {
    if (token === "\n") {
      line++;
      continue;
    }
    if (expectsItem && token !== "]") lines.push(line);
    if (token === "[" || token === "{") open.push(token);
    if (token === "]" || token === "}") open.pop();
    expectsItem =
      (token === "[" || token === ",") && open.length === listDepth && open.at(-1) === "[";
  }
  return lines;
}

/** Metadata has its traits as a list of `{trait_type, value}`, or as an object. */
function flatten(item: Record<string, unknown>): Entries {
  return Object.entries(item).flatMap(([key, value]): Entries => {
    if (!/^(attributes|traits)$/i.test(key) || typeof value !== "object") return [[key, value]];
    const traits = Array.isArray(value)
      ? value.filter(isObject).map((trait) => [trait.trait_type ?? trait.name, trait.value])
      : Object.entries(value ?? {});
    return traits.map(([name, trait]) => [`attributes[${toCell(name)}]`, trait]);
  });
}

function toCell(value: unknown): string {
  if (value === null || value === undefined) return "";
  if (typeof value === "object") return "#VALUE!";
  return String(value).replace(/\r\n?/g, "\n").trim();
}

/** Reads an array of addresses, of arrays or of objects, bare or as an object's only array. */
export function readJson(text: string): Omit<Table, "notes"> {
  const root = parse(text);
  const lists = (isObject(root) ? Object.values(root) : [root]).filter(Array.isArray);
  const [items] = lists;
  if (!items || lists.length > 1) {
    throw new UserError("This JSON should be one array, with an entry for each row.");
  }
  checkRecordCount(items.length);

  const lines = findItemLines(text, items === root ? 1 : 2);
  const sharesLines = new Set(lines).size < lines.length;
  const hasKeys = items.some(isObject);
  const columns = new Map<string, number>();

  const records = items.map((item: unknown, at): TableRecord => {
    const line = lines[at] ?? 1;
    const cells = hasKeys ? [] : [item].flat().map(toCell);
    for (const [heading, value] of isObject(item) ? flatten(item) : []) {
      const column = columns.get(heading) ?? columns.size;
      columns.set(heading, column);
      cells[column] = toCell(value);
    }
    checkColumnCount(cells.length, line);
    const record: TableRecord = { line, cells: Array.from(cells, (cell = "") => cell) };
    if (sharesLines) record.entry = at + 1;
    if (hasKeys && item !== null && !isObject(item)) {
      record.damage = "This entry isn't an object, as the others are. Give it the same keys.";
    }
    return record;
  });

  return {
    records: records.filter(({ cells, damage }) => damage || !isBlank(cells)),
    header: hasKeys
      ? { line: lines[0] ?? 1, cells: [...columns.keys()].map((key) => key.trim()) }
      : undefined,
  };
}
