import { UserError } from "#lib/base/user-error.ts";
import { looksLikeAddress } from "../cell-kinds.ts";
import { recognizeHeading } from "../headings.ts";
import { MAX_TITLE_ROWS } from "../limits.ts";
import { quote, type Table } from "../table.ts";
import { findDateStyles, findEpoch } from "./dates.ts";
import { readSharedStrings } from "./read-strings.ts";
import { readWorksheet, type Worksheet } from "./read-worksheet.ts";
import { unpackWorkbook } from "./unpack-workbook.ts";
import { type Attributes, findAll } from "./walk-xml.ts";

interface Tab extends Worksheet {
  name: string;
}

function readTabs(files: Map<string, string>): Tab[] {
  const workbook = files.get("xl/workbook.xml");
  if (workbook === undefined) {
    throw new UserError("This is an archive, but not an Excel workbook. Save it as .xlsx or CSV.");
  }

  const links = findAll(files.get("xl/_rels/workbook.xml.rels"), "Relationship");
  // Each part is handed out once, so that many tabs can't point at one large part.
  const take = (link: Attributes | undefined, usualPath = ""): string | undefined => {
    const target = link?.Target ?? usualPath;
    const path = target.startsWith("/") ? target.slice(1) : `xl/${target}`;
    const xml = files.get(path);
    files.delete(path);
    return xml;
  };
  const takeShared = (kind: string): string | undefined =>
    take(
      links.find(({ Type }) => Type?.endsWith(`/${kind}`)),
      `${kind}.xml`,
    );
  const lookups = {
    strings: readSharedStrings(takeShared("sharedStrings")),
    dateStyles: findDateStyles(takeShared("styles")),
    epoch: findEpoch(workbook),
  };

  const linksById = new Map(links.map((link) => [link.Id, link]));
  return findAll(workbook, "sheet").map(({ name = "", id }) => {
    const xml = take(linksById.get(id));
    if (xml === undefined) throw new Error(`The tab ${name} is missing.`);
    return { name, ...readWorksheet(xml, lookups) };
  });
}

/** The tabs that aren't empty. */
function openTabs(archive: Uint8Array): Tab[] {
  try {
    return readTabs(unpackWorkbook(archive)).filter(({ records }) => records.length > 0);
  } catch (cause) {
    if (cause instanceof UserError) throw cause;
    throw new UserError("This workbook is damaged. Open it and save it again, or save it as CSV.", {
      cause,
    });
  }
}

/** The one tab that has addresses, or else the one that has known headings. */
function findList(tabs: Tab[]): Tab | undefined {
  const having = (test: (cell: string) => unknown): Tab[] =>
    tabs.filter(({ records }) =>
      records.slice(0, MAX_TITLE_ROWS).some(({ cells }) => cells.some(test)),
    );
  const likeliest = [having(looksLikeAddress), having(recognizeHeading), tabs].find(
    ({ length }) => length > 0,
  );
  return likeliest?.length === 1 ? likeliest[0] : undefined;
}

export function readWorkbook(archive: Uint8Array, worksheet?: string): Table {
  const tabs = openTabs(archive);
  const names = tabs.map(({ name }) => name);
  const tab = worksheet
    ? tabs.find(({ name }) => name.toLowerCase() === worksheet.toLowerCase())
    : findList(tabs);
  if (worksheet && !tab) {
    const choices = names.map(quote).join(", ");
    throw new UserError(`This workbook has no tab ${quote(worksheet)}. It has ${choices}.`);
  }

  const notes = [];
  if (tab && tabs.length > 1) notes.push(`Only the tab ${quote(tab.name)} was read.`);
  if (tab?.hasHiddenRows) notes.push("The sheet has hidden or filtered rows. They are read too.");
  return { records: tab?.records ?? [], notes, worksheets: { names, chosen: tab?.name } };
}
