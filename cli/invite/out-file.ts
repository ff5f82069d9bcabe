import { readFile } from "node:fs/promises";
import { extname, resolve } from "node:path";
import { UserError } from "#lib/base/user-error.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { linksOf, readRoster, type Roster } from "#lib/rewards/invitations/roster.ts";
import { mayYetWork } from "#lib/rewards/invitations/status.ts";
import { surveyLinks } from "#lib/rewards/invitations/survey-links.ts";
import { readTable } from "#lib/sheets/read-table.ts";
import { writeAtomically } from "#runtime/data/write-atomically.ts";
import type { Desk } from "./open-desk.ts";

const OWNER_ONLY = 0o600;

/** Where a file of links is to be saved, and the one that is there now. */
export interface OutFile {
  path: string;
  roster?: Roster;
  save: (csv: string) => Promise<void>;
}

export async function readIfPresent(path: string): Promise<Buffer> {
  try {
    return await readFile(path);
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === "ENOENT") return Buffer.alloc(0);
    throw new UserError(`${path} can't be used as a file: ${explainError(cause)}`, { cause });
  }
}

export async function saveSecret(path: string, content: string): Promise<void> {
  await writeAtomically(path, content, OWNER_ONLY).catch((cause: unknown) => {
    throw new UserError(`${path} could not be saved: ${explainError(cause)}`, { cause });
  });
}

export async function openOutFile(file: string): Promise<OutFile> {
  const path = resolve(file);
  if (/^\.(xlsx?|ods|json)$/i.test(extname(path))) {
    throw new UserError(`A file of links is saved as CSV. Give --out a name that ends in .csv.`);
  }
  const before = await readIfPresent(path);
  const table = await readTable(before).catch(() => undefined);
  const roster = table && readRoster(table);
  if (before.length > 0 && !roster) {
    throw new UserError(`${path} exists, and is not a file of links. Choose another --out.`);
  }

  async function save(csv: string): Promise<void> {
    if (!before.equals(await readIfPresent(path))) {
      throw new UserError(
        `${path} has changed meanwhile, so nothing was saved or sent. Run this again.`,
      );
    }
    if (!before.equals(Buffer.from(csv))) await saveSecret(path, csv);
  }
  return { path, roster, save };
}

/** Throws unless the file that is there is an older copy of `source`, with no link to lose. */
export async function checkSuperseded(
  { client, place }: Desk,
  { path, roster }: OutFile,
  source: Roster,
): Promise<void> {
  if (!roster) return;
  const secrets = new Map(linksOf(source).map(({ id, secret }) => [id, secret]));
  const others = linksOf(roster).filter(({ id, secret }) => secrets.get(id) !== secret);
  const isOlderCopy =
    others.every(({ id }) => secrets.has(id)) &&
    !(await surveyLinks(client, place, others)).standings.some(({ status }) => mayYetWork(status));
  if (!isOlderCopy) {
    throw new UserError(
      `${path} holds other links, which would be lost. Go on from that file, or choose another --out.`,
    );
  }
}
