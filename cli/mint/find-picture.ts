import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Picture } from "#lib/collection/designs/design.ts";
import { toPicture } from "#lib/collection/designs/picture.ts";
import { attempt, type FindPicture, pictureKey } from "#lib/sheets/collect-designs.ts";
import type { Parsed } from "#lib/sheets/parse-cells.ts";
import { quote } from "#lib/sheets/table.ts";

function listFiles(folders: string[]): Map<string, string[]> {
  const paths = folders
    .filter((folder) => existsSync(join(folder, "/")))
    .flatMap((folder) => readdirSync(folder, { withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Map.groupBy(paths, pictureKey);
}

function loadPicture(path: string, rival?: string): Parsed<Picture> {
  if (rival) return { problem: `The image could be ${path} or ${rival}. Rename one of them.` };
  const { value, problem } = attempt(`The image ${quote(path)}`, () =>
    toPicture(readFileSync(path)),
  );
  return value
    ? { value }
    : { problem: `${problem} Use another, or let the admin console scale it.` };
}

/** Only files right in these folders can be published, whatever path a sheet names. */
export function pictureFinder(folders: string[]): FindPicture {
  let files: Map<string, string[]> | undefined;
  const loaded = new Map<string, Parsed<Picture>>();
  return (key) => {
    const [path, rival] = (files ??= listFiles(folders)).get(key) ?? [];
    if (path && !loaded.has(key)) loaded.set(key, loadPicture(path, rival));
    return loaded.get(key);
  };
}
