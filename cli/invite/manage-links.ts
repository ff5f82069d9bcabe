import { resolve } from "node:path";
import { countOf } from "#lib/base/format/count.ts";
import { UserError } from "#lib/base/user-error.ts";
import { describeEntry, SECRET_WARNING } from "#lib/rewards/invitations/describe.ts";
import { draftReplacements } from "#lib/rewards/invitations/draft-replacements.ts";
import { findEntry } from "#lib/rewards/invitations/find-entry.ts";
import {
  canWithdraw,
  planWithdrawal,
  signersToWithdraw,
} from "#lib/rewards/invitations/plan-withdrawal.ts";
import {
  type Entry,
  linksOf,
  readRoster,
  rowsOf,
  writeRoster,
} from "#lib/rewards/invitations/roster.ts";
import { claimedBy, isPendingReplacement, type Standing } from "#lib/rewards/invitations/status.ts";
import { surveyLinks } from "#lib/rewards/invitations/survey-links.ts";
import { loadTable } from "../mint/load-sheet.ts";
import { progress } from "../output.ts";
import { deliver, type Outcome } from "./deliver.ts";
import { type Desk, openDesk } from "./open-desk.ts";
import type { InviteOptions } from "./options.ts";
import { checkSuperseded, openOutFile } from "./out-file.ts";
import { report } from "./report.ts";
import { reviewPlan, sendPlan } from "../send-plan.ts";

type Row = [Entry, Standing];

async function openLinks(file: string, options: InviteOptions): Promise<[Desk, Outcome]> {
  const found = readRoster(await loadTable(file, options));
  if (!found)
    throw new UserError(`${resolve(file)} has no links. Give the file that \`invite\` saved.`);
  if (options.collection && options.collection !== found.collection) {
    throw new UserError(`These links are for another collection, ${found.collection}.`);
  }
  const roster = { ...found, site: options.site ?? found.site };
  const desk = await openDesk(roster.collection, options);
  const survey = await surveyLinks(desk.client, desk.place, linksOf(roster));
  return [desk, { roster, survey, transactions: [] }];
}

function describeRow([entry, standing]: Row): string {
  const recipient = claimedBy(standing);
  return `Line ${entry.line}, ${describeEntry(entry)}: ${standing.status}${recipient ? ` by ${recipient}` : ""}.`;
}

/** The rows that were named one by one are shown, and none of them may be claimed. */
function chooseRows({ roster, survey }: Outcome, whom: string[]): Row[] {
  if (whom.includes("all")) return rowsOf(roster, survey.standings);
  const entries = [...new Set(whom.map((who) => findEntry(roster, who)))];
  const rows = rowsOf({ entries }, survey.standings);
  const claimed = rows.find(([, { status }]) => status === "claimed");
  if (claimed) throw new UserError(`${describeRow(claimed)} It is too late, so nothing was sent.`);
  for (const row of rows) progress(describeRow(row));
  return rows;
}

export async function showStatus(file: string, options: InviteOptions): Promise<void> {
  const [desk, outcome] = await openLinks(file, options);
  const { roster, survey } = outcome;
  if (options.out && !options.dryRun) {
    const out = await openOutFile(options.out);
    await checkSuperseded(desk, out, roster);
    await out.save(writeRoster(roster, survey.standings));
    progress(`Saved ${out.path}. ${SECRET_WARNING}`);
  }
  await report(desk, outcome, options, rowsOf(roster, survey.standings).map(describeRow));
}

export async function withdrawLinks(
  file: string,
  whom: string[],
  options: InviteOptions,
): Promise<void> {
  const [desk, before] = await openLinks(file, options);
  const chosen = chooseRows(before, whom).map(([, standing]) => standing);
  if (chosen.some(isPendingReplacement)) {
    throw new UserError(
      "A replacement was cut short, so an earlier link may still work. Run that command again first.",
    );
  }
  const due = chosen.filter(canWithdraw);
  if (due.length === 0)
    return report(desk, before, options, ["There was no working link to withdraw."]);

  const subject = countOf(due.length, "link");
  if (options.dryRun) return report(desk, before, options, [`This would withdraw ${subject}.`]);
  const scope = whom.includes("all")
    ? { signers: signersToWithdraw(due) }
    : { ids: due.map(({ link }) => link.id) };
  const plan = planWithdrawal(desk.place, { subject, ...scope });
  await reviewPlan(desk, plan, options);
  const transactions = await sendPlan(desk, plan);
  const survey = await surveyLinks(desk.client, desk.place, linksOf(before.roster));
  const ids = new Set(due.map(({ link }) => link.id));
  const late = rowsOf(before.roster, survey.standings).filter(
    ([, { link, status }]) => ids.has(link.id) && status === "claimed",
  );
  const lines = [
    `Withdrew ${countOf(due.length - late.length, "link")}.`,
    ...late.map(describeRow),
  ];
  await report(desk, { ...before, survey, transactions }, options, lines);
}

export async function replaceLinks(
  file: string,
  whom: string[],
  options: InviteOptions,
): Promise<void> {
  const [desk, before] = await openLinks(file, options);
  const chosen = whom.includes("all") ? "all" : chooseRows(before, whom).map(([entry]) => entry);
  const draft = draftReplacements(before.roster, before.survey, chosen);
  const links = countOf(draft.orders.size, "link");
  const out = await openOutFile(options.out ?? file);
  await checkSuperseded(desk, out, before.roster);
  if (options.dryRun) return report(desk, before, options, [`This would replace ${links}.`]);

  const outcome = await deliver(desk, draft, out, options);
  await report(desk, outcome, options, [`Replaced ${links}. Send the new from ${out.path}.`], {
    out: out.path,
  });
}
