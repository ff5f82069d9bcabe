import { resolve } from "node:path";
import { UserError } from "#lib/base/user-error.ts";
import { cardCollectionAbi as abi } from "#lib/chain/generated/card-collection.ts";
import { describeCounts } from "#lib/rewards/invitations/describe.ts";
import { findLink, writeLink } from "#lib/rewards/invitations/link.ts";
import { printCards } from "#lib/rewards/invitations/print-cards.ts";
import { rowsOf } from "#lib/rewards/invitations/roster.ts";
import { claimedBy, countStatuses } from "#lib/rewards/invitations/status.ts";
import { linksPrintedOn } from "#lib/rewards/printable-links.ts";
import { printResult, progress } from "../output.ts";
import type { Outcome } from "./deliver.ts";
import type { Desk } from "./open-desk.ts";
import type { InviteOptions } from "./options.ts";
import { readIfPresent, saveSecret } from "../secret-files.ts";
import { progressBar } from "./progress-bar.ts";

async function saveCards(
  { client, place }: Desk,
  { roster, survey }: Outcome,
  file: string,
): Promise<void> {
  const path = resolve(file);
  const before = await readIfPresent(path);
  const ids = new Set(survey.standings.map(({ link }) => link.id));
  const isOlderCopy = linksPrintedOn(before.toString())
    ?.map(findLink)
    .every((link) => typeof link === "object" && ids.has(link.id));
  if (before.length > 0 && !isOlderCopy) {
    throw new UserError(
      `${path} exists, and is not a page of these links. Run this again with another --print.`,
    );
  }
  const name = await client.readContract({ address: place.collection, abi, functionName: "name" });
  await saveSecret(path, printCards(roster, survey.standings, name, progressBar("Drawing cards")));
  progress(`Saved ${path}, which is as secret as the links.`);
}

function listInvitations({ roster, survey }: Outcome): object[] {
  return rowsOf(roster, survey.standings).map(([{ line }, standing]) => {
    const { link, status } = standing;
    const { name, level, quantity } = link;
    return {
      line,
      name,
      level,
      quantity,
      link: writeLink({ ...roster, link }),
      status,
      claimedBy: claimedBy(standing),
    };
  });
}

/** Ends every kind of run: the cards to print, if asked for, and how the links stand. */
export async function report(
  desk: Desk,
  outcome: Outcome,
  options: InviteOptions,
  lines: string[],
  fields: object = {},
): Promise<void> {
  if (options.print && !options.dryRun) await saveCards(desk, outcome, options.print);
  const counts = countStatuses(outcome.survey.standings);
  const message = [...lines, describeCounts(counts)].join("\n");
  const invitations = options.json ? listInvitations(outcome) : [];
  printResult(
    options,
    { invitations, transactions: outcome.transactions, counts, ...fields },
    message,
  );
}
