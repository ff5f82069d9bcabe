import { resolve } from "node:path";
import { UserError } from "#lib/base/user-error.ts";
import { linksOf, readRoster, type Roster } from "#lib/rewards/invitations/roster.ts";
import { mayYetWork } from "#lib/rewards/invitations/status.ts";
import { surveyLinks } from "#lib/rewards/invitations/survey-links.ts";
import { readTable } from "#lib/sheets/read-table.ts";
import { readIfPresent, requireCsvName, saveSecret } from "../secret-files.ts";
import type { Desk } from "./open-desk.ts";

/** Where a file of links is to be saved, and the one that is there now. */
export interface OutFile {
  path: string;
  roster?: Roster;
  save: (csv: string) => Promise<void>;
}

export async function openOutFile(file: string): Promise<OutFile> {
  const path = resolve(file);
  requireCsvName(path);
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
