import { encodeFunctionData, type PublicClient } from "viem";
import { countOf } from "#lib/base/format/count.ts";
import { formatDateTime } from "#lib/base/format/time.ts";
import { UserError } from "#lib/base/user-error.ts";
import { cardInvitationsAbi as abi } from "#lib/chain/generated/card-invitations.ts";
import type { Call, TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { countCards } from "#lib/sheets/read-row.ts";
import { withMinterRole } from "../minter-role.ts";
import { NEVER } from "./read-mailings.ts";
import { mayYetWork } from "./status.ts";
import type { Survey } from "./survey-links.ts";

export function checkExpiry(expiresAt: number, now: number): void {
  if (expiresAt <= now) {
    throw new UserError(`The expiry must be later than the chain's time, ${formatDateTime(now)}.`);
  }
}

/**
 * Makes the links work that don't yet. It needs nothing but the links, so a file that was saved
 * just before a kill is enough to go on. Undefined if there is nothing to do.
 */
export async function planActivation(
  client: PublicClient,
  { place, standings, now }: Survey,
  expiresAt = NEVER,
): Promise<TransactionPlan | undefined> {
  const { contract, collection } = place;
  const due = standings.filter(({ status }) => status === "not activated");
  if (due.length === 0) return undefined;
  checkExpiry(expiresAt, now);

  const calls = [...Map.groupBy(due, ({ signer }) => signer)].map(([signer, mailing]): Call => {
    const links = mailing.map(({ link }) => link);
    const replacedIds = links.filter((link) => link.isReplacement).map(({ id }) => id);
    const args = [collection, signer, countCards(links), expiresAt, replacedIds] as const;
    const data = encodeFunctionData({ abi, functionName: "openMailing", args });
    return { to: contract, data, label: `Activate ${countOf(links.length, "link")}` };
  });
  const links = countOf(due.length, "link");
  const replaced = due.filter(({ link }) => link.isReplacement).length;
  // The file's other links need their room under the cap too.
  const unclaimed = standings.filter(({ status }) => mayYetWork(status)).map(({ link }) => link);
  const until = expiresAt === NEVER ? "with no expiry" : `until ${formatDateTime(expiresAt)}`;

  return withMinterRole(
    client,
    { name: "invitations", address: contract, collection },
    {
      title: `Activate ${links}`,
      action: "Activate",
      effects: [
        `${countOf(countCards(due.map(({ link }) => link)), "card")} can be claimed with ${links}, ${until}.`,
        ...(replaced > 0 ? [`${countOf(replaced, "earlier link")} will stop working.`] : []),
        "No name or email address of a member goes on chain, unless it is a card's name.",
      ],
      mints: { collection, cards: countCards(unclaimed) },
      calls,
      done: `${countOf(due.length, "link is", "links are")} ready to send.`,
    },
  );
}
