import { readFile, stat } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { InvalidArgumentError } from "commander";
import type { Address } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { ROLES } from "#lib/sheets/headings.ts";
import { checkFileSize } from "#lib/sheets/limits.ts";
import type { Choice } from "#lib/sheets/map-columns.ts";
import { readSheet, type Sheet } from "#lib/sheets/read-sheet.ts";
import { readTable } from "#lib/sheets/read-table.ts";
import { pictureFinder } from "./find-picture.ts";

export interface SheetFlags {
  collection?: Address;
  name?: string;
  to?: Address;
  column?: Choice[];
  tab?: string;
  images?: string;
}

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: "does not exist",
  ENOTDIR: "does not exist",
  EISDIR: "is a folder, not a sheet",
  EACCES: "can't be read by this user",
};

/** Collects each `--column HEADING=ROLE` for commander. */
export function columnArgument(text: string, earlier: Choice[] = []): Choice[] {
  const split = text.lastIndexOf("=");
  const role = ROLES.find(
    (known) =>
      known ===
      text
        .slice(split + 1)
        .trim()
        .toLowerCase(),
  );
  if (split < 1 || !role) {
    throw new InvalidArgumentError(`Write a heading, "=", and one of: ${ROLES.join(", ")}.`);
  }
  return [...earlier, [text.slice(0, split), role]];
}

async function readBytes(file: string): Promise<Uint8Array> {
  try {
    checkFileSize((await stat(file)).size);
    return await readFile(file);
  } catch (error) {
    const problem = FILE_PROBLEMS[(error as NodeJS.ErrnoException).code ?? ""];
    throw problem ? new UserError(`${resolve(file)} ${problem}.`, { cause: error }) : error;
  }
}

export async function loadSheet(file: string, flags: SheetFlags): Promise<Sheet> {
  const { collection, name, to, column, tab, images } = flags;
  const folders = images ? [images] : [dirname(file), join(dirname(file), "images")];
  return readSheet(await readTable(await readBytes(file), tab), {
    collection,
    name,
    recipient: to,
    choices: column,
    findPicture: pictureFinder(folders),
  });
}
