import { readFile } from "node:fs/promises";
import type { z } from "zod";
import { UserError } from "#lib/base/user-error.ts";
import { writeAtomically } from "./write-atomically.ts";

/** Undefined if there is no such file. `cure` tells the user what to do about a damaged one. */
export async function readJsonFile<T>(
  file: string,
  schema: z.ZodType<T>,
  cure: string,
): Promise<T | undefined> {
  const text = await readFile(file, "utf8").catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw error;
  });
  if (text === undefined) return undefined;
  try {
    return schema.parse(JSON.parse(text));
  } catch (cause) {
    throw new UserError(`${file} is damaged. ${cure}`, { cause });
  }
}

export function writeJsonFile(file: string, value: unknown): Promise<void> {
  return writeAtomically(file, `${JSON.stringify(value, null, 2)}\n`);
}
