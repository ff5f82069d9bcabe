import { resolve } from "node:path";
import { countOf } from "#lib/base/format/count.ts";
import { UserError } from "#lib/base/user-error.ts";
import { cardCollectionAbi as abi } from "#lib/chain/generated/card-collection.ts";
import { dropTitle } from "#lib/rewards/drops/describe.ts";
import type { Drop } from "#lib/rewards/drops/drop.ts";
import {
  linksPage,
  linksSheet,
  readLinksSheet,
  type SavedLinks,
} from "#lib/rewards/drops/links-sheet.ts";
import { createLinkKeys, linkUrl } from "#lib/rewards/drops/links.ts";
import { isListOf } from "#lib/rewards/drops/publish-list.ts";
import { linksPrintedOn } from "#lib/rewards/printable-links.ts";
import { readTable } from "#lib/sheets/read-table.ts";
import { progress } from "../output.ts";
import { createSecret, readIfPresent, requireCsvName } from "../secret-files.ts";
import { type CreateOptions, type Draft, draftDrop, isTwin, realise } from "./create-drop.ts";

export interface LinkOptions extends CreateOptions {
  total: number;
  site: string;
  out: string;
  print?: string;
}

function keepOut(path: string, reason: string): UserError {
  return new UserError(`${path} ${reason}. It is left as it is. Choose another --out.`);
}

/** The links that an earlier run of the same command saved, if there was one. */
async function readSaved(path: string, options: LinkOptions): Promise<SavedLinks | undefined> {
  const bytes = await readIfPresent(path);
  if (bytes.length === 0) return undefined;
  const saved = await readTable(bytes).then(readLinksSheet, () => undefined);
  if (!saved) throw keepOut(path, "exists, and is not a file of a drop's links");
  if (saved.collection !== options.collection)
    throw keepOut(path, "has another collection's links");
  if (saved.site !== options.site) throw keepOut(path, `has links to ${saved.site}`);
  if (saved.keys.length !== options.total) {
    throw keepOut(path, `has ${countOf(saved.keys.length, "link")}`);
  }
  return saved;
}

/** The drop of the saved links. Undefined if it is yet to be created, and still can be. */
function dropOf({ id }: SavedLinks, path: string, { wanted, existing }: Draft): Drop | undefined {
  if (id === wanted.id) return undefined;
  const drop = existing.find((drop) => drop.id === id);
  if (!drop || !isListOf(drop, wanted.entries ?? [])) {
    throw keepOut(
      path,
      `has links for a drop ${id} that this chain doesn't have, so they don't work here`,
    );
  }
  if (isTwin(drop, wanted)) return drop;
  throw keepOut(path, `has the links of drop ${id}, which is closed or has other terms`);
}

/** Undefined if the page at `path` has these links already. */
async function drawPage(
  { client, wanted }: Draft,
  path: string,
  urls: string[],
): Promise<string | undefined> {
  const before = (await readIfPresent(path)).toString();
  if (linksPrintedOn(before)?.join() === urls.join()) return undefined;
  if (before) {
    throw new UserError(
      `${path} exists, and is not a page of these links. Choose another --print.`,
    );
  }
  const name = await client.readContract({ address: wanted.collection, abi, functionName: "name" });
  return linksPage(name, dropTitle(wanted), urls);
}

/** The links exist nowhere but in `--out`, so it is on disk before anything is sent. */
export async function createLinkDrop(options: LinkOptions): Promise<void> {
  const [out, print] = [resolve(options.out), options.print && resolve(options.print)];
  requireCsvName(out);
  if (print === out) throw new UserError("--out and --print must be two files.");
  const saved = await readSaved(out, options);
  const keys = saved?.keys ?? createLinkKeys(options.total);
  const entries = keys.map(({ address }) => address);
  const draft = await draftDrop({ kind: "links", total: options.total, entries }, options);
  const twin = saved && dropOf(saved, out, draft);
  const urls = keys.map((key) => linkUrl(options.site, twin ?? draft.wanted, key));
  const page = print && (await drawPage(draft, print, urls));

  await realise(draft, twin, options, async () => {
    if (!saved) await createSecret(out, linksSheet(urls));
    if (print && page) await createSecret(print, page);
    progress(
      `The links are in ${print ? `${out} and ${print}` : out}. Whoever sees one can use it.`,
    );
    return { out };
  });
}
