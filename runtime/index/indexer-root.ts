import { cp, mkdir, rm, symlink } from "node:fs/promises";
import { findPackageJSON } from "node:module";
import { dirname, join } from "node:path";
import { IS_CHECKOUT, ROOT } from "../process/installation.ts";

/** What the indexer's bundle leaves to be imported at run time. */
export const INDEXER_PACKAGES = ["ponder", "hono", "viem", "zod"];

export function packageFolder(name: string): string {
  const manifest = findPackageJSON(name, import.meta.url);
  if (!manifest) throw new Error(`The package ${name} is not installed.`);
  return dirname(manifest);
}

/** Ponder writes into the folder that it runs from, so a package runs it from the data folder. */
export async function prepareIndexerRoot(dataDir: string): Promise<string> {
  if (IS_CHECKOUT) return join(ROOT, "indexer");

  const folder = join(dataDir, "indexer");
  const root = join(folder, "root");
  await rm(folder, { recursive: true, force: true });
  await cp(join(ROOT, "dist/indexer"), root, { recursive: true });
  await mkdir(join(folder, "node_modules"));
  for (const name of INDEXER_PACKAGES) {
    await symlink(packageFolder(name), join(folder, "node_modules", name), "junction");
  }
  return root;
}
