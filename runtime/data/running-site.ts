import { rm } from "node:fs/promises";
import { join } from "node:path";
import { z } from "zod";
import { readJsonFile, writeJsonFile } from "./json-file.ts";

const schema = z.object({ pid: z.int(), appUrl: z.url(), localRpcUrl: z.url().optional() });

/** Where `keepsake start` listens, so that other commands on its data folder can find it. */
export type RunningSite = z.infer<typeof schema>;

const fileIn = (dataDir: string): string => join(dataDir, "running.json");

/** Only a hint: after a kill, the note outlives the site. */
export function readRunningSite(dataDir: string): Promise<RunningSite | undefined> {
  return readJsonFile(fileIn(dataDir), schema, "Delete it.").catch(() => undefined);
}

export function noteRunningSite(dataDir: string, site: RunningSite): Promise<void> {
  return writeJsonFile(fileIn(dataDir), site);
}

export function forgetRunningSite(dataDir: string): Promise<void> {
  return rm(fileIn(dataDir), { force: true });
}
