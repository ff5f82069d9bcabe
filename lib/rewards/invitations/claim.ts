import { type Address, encodeFunctionData, encodeFunctionResult, slice } from "viem";
import { countOf } from "#lib/base/format/count.ts";
import { formatDateTime } from "#lib/base/format/time.ts";
import { cardInvitationsAbi as abi } from "#lib/chain/generated/card-invitations.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import type { Sign } from "#lib/chain/transactions/signs.ts";
import { describeOffer } from "./describe.ts";
import type { Link } from "./link.ts";
import type { Place } from "./place.ts";
import type { Ground } from "./read-mailings.ts";
import { signClaim } from "./signatures.ts";
import { RECORD_STATES, type Standing } from "./status.ts";

const ASK = "Ask whoever sent it for a new link.";

/** Why a member can't claim with this link now, and what they can do about it. */
export function findClaimObstacle(
  { status, link, mailing }: Standing,
  { room }: Ground,
): string | undefined {
  switch (status) {
    case "claimed":
      return "This invitation has been claimed.";
    case "not activated":
      return "The issuer hasn't activated this link yet. Keep it, and try again later.";
    case "paused":
      return "The issuer has paused invitations. Keep the link, and try again later.";
    case "stopped":
      return `The collection has changed hands since this link was made. ${ASK}`;
    case "expired":
      return `This link expired on ${formatDateTime(mailing?.expiresAt ?? 0)}. ${ASK}`;
    case "withdrawn":
      return "The issuer has withdrawn this invitation.";
    case "replaced":
      return "This link was replaced. Look for a newer message with another link.";
    case "waiting":
      if (mailing && mailing.total - mailing.claimed < link.quantity) {
        return `The cards that the issuer set aside for these links are gone. ${ASK}`;
      }
      return room !== undefined && room < link.quantity
        ? "The collection is full: its cap leaves no room for this invitation."
        : undefined;
  }
}

/** The link's record says that `account` claimed it. Its last word, the card's id, can't be foreseen. */
function signOfClaim({ contract, collection }: Place, { id }: Link, account: Address): Sign {
  const getRecords = { abi, functionName: "getRecords" } as const;
  const result = [{ state: RECORD_STATES.indexOf("claimed"), account, firstTokenId: 0n }];
  return {
    to: contract,
    data: encodeFunctionData({ ...getRecords, args: [collection, [id]] }),
    answer: slice(encodeFunctionResult({ ...getRecords, result }), 0, -32),
  };
}

export async function planClaimInvitation(
  place: Place,
  link: Link,
  recipient: Address,
): Promise<TransactionPlan> {
  const signature = await signClaim(place, link, recipient);
  const args = [place.collection, link, link.voucher, recipient, signature] as const;
  const data = encodeFunctionData({ abi, functionName: "claimInvitation", args });
  return {
    title: `Claim ${describeOffer(link)}`,
    action: "Claim",
    effects: [
      `${countOf(link.quantity, "card")} will be minted to ${recipient}.`,
      "The link works only once.",
    ],
    calls: [{ to: place.contract, data, label: "Claim", isSponsorable: true }],
    signs: [signOfClaim(place, link, recipient)],
    done: `You claimed ${describeOffer(link)}.`,
  };
}
