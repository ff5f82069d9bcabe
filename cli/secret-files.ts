import { mkdir, open, readFile } from "node:fs/promises";
import { dirname, extname } from "node:path";
import { UserError } from "#lib/base/user-error.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { writeAtomically } from "#runtime/data/write-atomically.ts";

const OWNER_ONLY = 0o600;

export function requireCsvName(path: string): void {
  if (/^\.(xlsx?|ods|json)$/i.test(extname(path))) {
    throw new UserError(`A file of links is saved as CSV. Give --out a name that ends in .csv.`);
  }
}

export async function readIfPresent(path: string): Promise<Buffer> {
  try {
    return await readFile(path);
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === "ENOENT") return Buffer.alloc(0);
    throw new UserError(`${path} can't be used as a file: ${explainError(cause)}`, { cause });
  }
}

function notSaved(path: string, cause: unknown): UserError {
  return new UserError(`${path} could not be saved: ${explainError(cause)}`, { cause });
}

/** Replaces what is there. */
export async function saveSecret(path: string, content: string): Promise<void> {
  await writeAtomically(path, content, OWNER_ONLY).catch((cause: unknown) => {
    throw notSaved(path, cause);
  });
}

/** Replaces nothing. It takes an empty file, as `mktemp` makes, and opens for appending to be sure. */
export async function createSecret(path: string, content: string): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    const file = await open(path, "a", OWNER_ONLY);
    try {
      const stats = await file.stat();
      if (!stats.isFile()) throw new UserError("it is no ordinary file.");
      if (stats.size > 0) throw new UserError("something else has written to it meanwhile.");
      // A memory stick has no modes.
      await file.chmod(OWNER_ONLY).catch(() => undefined);
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
  } catch (cause) {
    throw notSaved(path, cause);
  }
}
