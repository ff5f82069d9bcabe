import { join, resolve } from "node:path";
import { z } from "zod";
import { UserError } from "#lib/base/user-error.ts";
import { readJsonFile, writeJsonFile } from "./json-file.ts";

export const DEFAULT_DATA_DIR = ".keepsake";
const FORMAT_VERSION = 1;

/** Checks the folder's format, or marks a new folder with it. Returns its absolute path. */
export async function openDataFolder(path: string): Promise<string> {
  const folder = resolve(path);
  const file = join(folder, "format.json");
  const format = await readJsonFile(
    file,
    z.object({ version: z.int() }),
    "Delete that one file and try again.",
  ).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOTDIR") throw error;
    throw new UserError(`${folder} is not a folder. Choose another --data-dir.`);
  });

  if (!format) await writeJsonFile(file, { version: FORMAT_VERSION });
  else if (format.version !== FORMAT_VERSION) {
    throw new UserError(
      `${folder} has format ${format.version}, and this Keepsake reads format ${FORMAT_VERSION}. ` +
        "Upgrade Keepsake, or choose another --data-dir.",
    );
  }
  return folder;
}
