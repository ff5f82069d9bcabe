import type { Table } from "#lib/sheets/table.ts";
import { writeCsv } from "#lib/sheets/write-csv.ts";
import { printableLinks } from "../printable-links.ts";
import { type LinkKey, parseLinkFragment } from "./links.ts";

const LINK =
  /^(?<site>.+)\/collections\/(?<collection>0x\w{40})\/drops\/(?<id>\d+)(?<fragment>#.*)$/;

/** A drop's links, as a file of them has them. */
export interface SavedLinks {
  site: string;
  collection: string;
  id: number;
  keys: LinkKey[];
}

export function linksSheet(urls: readonly string[]): string {
  return writeCsv([["number", "link"], ...urls.map((url, index) => [index + 1, url])]);
}

export function linksPage(
  collectionName: string,
  cardName: string,
  urls: readonly string[],
): string {
  const slips = urls.map((url, index) => ({ cardName, label: `No. ${index + 1}`, url }));
  return printableLinks(collectionName, slips);
}

/** Undefined unless the table has links, all of them whole and to one drop. Other cells may be anything. */
export function readLinksSheet({ records }: Table): SavedLinks | undefined {
  const links = records
    .flatMap(({ cells }) => cells)
    .map((cell) => LINK.exec(cell)?.groups)
    .filter((link) => link !== undefined);
  const { site, collection, id } = links[0] ?? {};
  if (!site || !collection) return undefined;

  const keys = links
    .filter((link) => link.site === site && link.collection === collection && link.id === id)
    .flatMap(({ fragment = "" }) => parseLinkFragment(fragment) ?? []);
  return keys.length === links.length ? { site, collection, id: Number(id), keys } : undefined;
}
