import { epochOf } from "../dates.ts";
import type { Tab } from "../tab.ts";
import { partName } from "../unpack-workbook.ts";
import { type Attributes, findAll } from "../walk-xml.ts";
import { findDateStyles } from "./date-styles.ts";
import { readSharedStrings } from "./read-strings.ts";
import { readWorksheet } from "./read-worksheet.ts";

/** Tabs that hold a chart, a dialog or macros, and no list. */
const WITHOUT_CELLS = /\/(?:chartsheet|dialogsheet|xl\w*Macrosheet)$/i;

export function readXlsx(parts: Map<string, string>): Tab[] {
  const workbook = parts.get("xl/workbook.xml");
  const links = findAll(parts.get("xl/_rels/workbook.xml.rels"), "Relationship");
  // Each part is handed out once, so that many tabs can't point at one large part.
  const take = (link: Attributes | undefined, usualPath = ""): string | undefined => {
    const name = partName(link?.Target ?? usualPath, "xl/");
    const xml = parts.get(name);
    parts.delete(name);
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
    epoch: epochOf(/^(1|true)$/.test(findAll(workbook, "workbookPr")[0]?.date1904 ?? "")),
  };

  const linksById = new Map(links.map((link) => [link.Id, link]));
  return findAll(workbook, "sheet").flatMap(({ name = "", id }) => {
    const link = linksById.get(id);
    // A module of macros has no part at all.
    if (id === "" || WITHOUT_CELLS.test(link?.Type ?? "")) return [];
    const xml = take(link);
    if (xml === undefined) throw new Error("A tab is missing.");
    return readWorksheet(name, xml, lookups);
  });
}
