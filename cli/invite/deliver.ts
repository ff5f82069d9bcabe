import type { Hash } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { SECRET_WARNING } from "#lib/rewards/invitations/describe.ts";
import { type Draft, fillDraft } from "#lib/rewards/invitations/draft.ts";
import { checkExpiry, planActivation } from "#lib/rewards/invitations/plan-activation.ts";
import { linksOf, type Roster, writeRoster } from "#lib/rewards/invitations/roster.ts";
import { type Survey, surveyLinks } from "#lib/rewards/invitations/survey-links.ts";
import { signerFor } from "../connect.ts";
import { progress } from "../output.ts";
import type { Desk } from "./open-desk.ts";
import type { InviteOptions } from "./options.ts";
import type { OutFile } from "./out-file.ts";
import { progressBar } from "./progress-bar.ts";
import { reviewPlan, sendPlan } from "../send-plan.ts";

export interface Outcome {
  roster: Roster;
  survey: Survey;
  transactions: Hash[];
}

/** Makes a draft's links, saves them, and only then activates them. */
export async function deliver(
  desk: Desk,
  draft: Draft,
  out: OutFile,
  options: InviteOptions,
): Promise<Outcome> {
  const { client, place } = desk;
  const { owner, now } = draft.survey;
  const { address } = signerFor(desk).account;
  if (address !== owner) {
    throw new UserError(
      `Only the collection's owner can invite. That is ${owner}, not ${address}.`,
    );
  }
  if (draft.orders.size > 0 && options.expires) checkExpiry(options.expires, now);

  const roster = await fillDraft(draft, progressBar("Making links"));
  const resurvey = (): Promise<Survey> => surveyLinks(client, place, linksOf(roster));
  const survey = draft.orders.size > 0 ? await resurvey() : draft.survey;
  const plan = await planActivation(client, survey, options.expires);
  if (plan) await reviewPlan(desk, plan, options);
  else if (options.expires) progress("--expires is for new links only, and there are none.");

  await out.save(writeRoster(roster));
  progress(`Saved ${out.path}. ${SECRET_WARNING}`);
  if (!plan) return { roster, survey, transactions: [] };

  const transactions = await sendPlan(desk, plan).catch((cause: unknown) => {
    const cure = "The links are saved. Run the same command again to activate them.";
    throw new UserError(`${explainError(cause)} ${cure}`, { cause });
  });
  return { roster, survey: await resurvey(), transactions };
}
