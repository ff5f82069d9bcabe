import { type Address, type Hex, type PublicClient, zeroAddress } from "viem";
import { packCalls } from "#lib/collection/pack-calls.ts";
import { readMany } from "#lib/collection/read-many.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { UserError } from "#lib/base/user-error.ts";
import { shortAddress } from "#lib/base/format/address.ts";
import { countOf } from "#lib/base/format/count.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { approvalKey, type ChosenApproval, describeReach } from "./reach.ts";

export interface Revocation {
  account: Address;
  approvals: readonly ChosenApproval[];
}

const MAX_LISTED = 8;

/** Those that still stand. Clearing a card's approval blindly could end a newer one instead. */
async function readLive(
  client: PublicClient,
  { account, approvals }: Revocation,
): Promise<(ChosenApproval & { isOperatorOfAll: boolean })[]> {
  // An approval for all has no card, and the answers about this stand-in go unused.
  const byId = approvals.map(({ collection, tokenId }) => ({
    address: collection,
    args: [BigInt(tokenId ?? 0)] as const,
  }));
  const byOperator = approvals.map(({ collection, operator }) => ({
    address: collection,
    args: [account, operator] as const,
  }));
  const [owners, approved, operating] = await Promise.all([
    readMany(client, "ownerOf", byId),
    readMany(client, "getApproved", byId),
    readMany(client, "isApprovedForAll", byOperator),
  ]);
  return approvals.flatMap((approval, position) => {
    const isOperatorOfAll = operating[position] === true;
    const isLive =
      approval.tokenId === null
        ? isOperatorOfAll
        : owners[position] === account && approved[position] === approval.operator;
    return isLive ? { ...approval, isOperatorOfAll } : [];
  });
}

function encodeRevocation({ operator, tokenId }: ChosenApproval): Hex {
  return tokenId === null
    ? collectionCall("setApprovalForAll", [operator, false])
    : collectionCall("approve", [zeroAddress, BigInt(tokenId)]);
}

export async function planRevoke(
  client: PublicClient,
  revocation: Revocation,
): Promise<TransactionPlan> {
  const live = await readLive(client, revocation);
  if (live.length === 0)
    throw new UserError("There is nothing left to revoke: it has ended already.");

  const revoked = new Set(live.map(approvalKey));
  const lasting = live
    .filter(({ isOperatorOfAll }) => isOperatorOfAll)
    .map((approval) => ({ ...approval, tokenId: null }))
    .filter((forAll) => !revoked.has(approvalKey(forAll)))
    .map(
      (forAll) =>
        `${shortAddress(forAll.operator)} can still move ${describeReach(forAll)}, ` +
        "by another approval. Revoke that one too to stop it.",
    );
  const warnings = [...new Set(lasting)];
  const ended = revocation.approvals.length - live.length;
  if (ended > 0) warnings.push(`${countOf(ended, "other approval")} had ended already.`);

  const name = countOf(live.length, "approval");
  const endings = live.map(
    (approval) =>
      `${shortAddress(approval.operator)} loses its approval for ${describeReach(approval)}.`,
  );
  return {
    title: `Revoke ${name}`,
    action: "Revoke",
    effects: [
      ...(live.length > MAX_LISTED ? [`${name} will end.`] : endings),
      "Your cards and their clocks stay as they are. Listings that need a revoked approval stop working.",
    ],
    warnings,
    calls: await packCalls(client, {
      account: revocation.account,
      items: live,
      noun: "approval",
      encode: encodeRevocation,
    }),
    done: `You revoked ${name}.`,
  };
}
