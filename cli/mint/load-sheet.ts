import { readFile, stat } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { UserError } from "#lib/base/user-error.ts";
import type { FindPicture } from "#lib/sheets/collect-designs.ts";
import { checkFileSize } from "#lib/sheets/limits.ts";
import { readSheet, type Sheet, type SheetOptions } from "#lib/sheets/read-sheet.ts";
import { readTable } from "#lib/sheets/read-table.ts";
import type { Table } from "#lib/sheets/table.ts";
import { pictureFinder } from "./find-picture.ts";
import type { SheetFlags } from "./sheet-flags.ts";

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: "does not exist",
  ENOTDIR: "does not exist",
  EISDIR: "is a folder, not a sheet",
  EACCES: "can't be read by this user",
};

async function readBytes(file: string): Promise<Uint8Array> {
  try {
    checkFileSize((await stat(file)).size);
    return await readFile(file);
  } catch (error) {
    const problem = FILE_PROBLEMS[(error as NodeJS.ErrnoException).code ?? ""];
    throw problem ? new UserError(`${resolve(file)} ${problem}.`, { cause: error }) : error;
  }
}

export async function loadTable(file: string, { tab, encoding }: SheetFlags = {}): Promise<Table> {
  return readTable(await readBytes(file), { worksheet: tab, encoding });
}

export function picturesBeside(file: string, { images }: SheetFlags): FindPicture {
  return pictureFinder(images ? [images] : [dirname(file), join(dirname(file), "images")]);
}

/** Reads the table of `file`, beside which its pictures are. */
export function sheetFrom(
  table: Table,
  file: string,
  flags: SheetFlags & Pick<SheetOptions, "invites">,
): Sheet {
  const { collection, name, to, column, declined, invites } = flags;
  return readSheet(table, {
    collection,
    name,
    recipient: to,
    choices: column,
    declined,
    invites,
    findPicture: picturesBeside(file, flags),
  });
}

export async function loadSheet(file: string, flags: SheetFlags): Promise<Sheet> {
  return sheetFrom(await loadTable(file, flags), file, flags);
}
