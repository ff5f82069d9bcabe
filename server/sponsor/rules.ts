/**
 * All that the fee payer pays for. A rule says only what a call is and whom to charge: the policy
 * then checks its collection and size, and simulates it.
 */
import { type Address, concat, keccak256 } from "viem";
import { cardCollectionAbi as cards } from "#lib/chain/generated/card-collection.ts";
import { cardDropsAbi as drops } from "#lib/chain/generated/card-drops.ts";
import { cardInvitationsAbi as invitations } from "#lib/chain/generated/card-invitations.ts";
import { cardLevelsAbi as levels } from "#lib/chain/generated/card-levels.ts";
import { memberAccountAbi as member } from "#lib/chain/generated/member-account.ts";
import { readMany } from "#lib/collection/read-many.ts";
import { SponsorRefusal } from "#lib/site/sponsor/types.ts";
import { account, card, link, MAX_CARDS } from "./allowances.ts";
import { DIRECT_PACK_RULES, PACK_RULES } from "./pack-rules.ts";
import { type Charge, type Context, type Rule, rule } from "./rule.ts";

function onCards(collection: Address, ids: readonly bigint[]): Charge {
  return { collection, subjects: ids.map((id) => card(collection, id)) };
}

function isFreeClaim({ to, deployment }: Context, payment: { amount: bigint }): boolean {
  return to === deployment.drops && payment.amount === 0n;
}

/** Calls that do the same whoever sends them, so the fee payer sends them itself. */
export const DIRECT_RULES: Rule[] = [
  rule(drops, "claimWithLink", ([collection, id, recipient, , proof, payment], context) => {
    // Only one proof leads from a link to the list's root, so it names the link.
    const subjects = [
      link(collection, id, keccak256(concat(["0x", ...proof]))),
      account(recipient),
    ];
    return isFreeClaim(context, payment) && { collection, subjects };
  }),
  rule(invitations, "claimInvitation", ([collection, { id, quantity }, , recipient], context) => {
    const subjects = [link(collection, "invitation", id), account(recipient)];
    return (
      context.to === context.deployment.invitations && { collection, subjects, size: quantity }
    );
  }),
  ...DIRECT_PACK_RULES,
];

/** Calls that a member's account may make in an operation. The account is always charged too. */
export const ACCOUNT_RULES: Rule[] = [
  rule(cards, "transferFrom", ([, , id], { to }) => onCards(to, [id])),
  rule(cards, "safeTransferFrom", ([, , id], { to }) => onCards(to, [id])),
  rule(cards, "burn", ([id], { to }) => onCards(to, [id])),
  rule(cards, "approve", ([, id], { to }) => onCards(to, [id])),
  rule(cards, "setApprovalForAll", (_, { to }) => ({ collection: to, needsCard: true })),

  rule(member, "addSigner", (_, { to, account }) => to === account && { needsCard: true }),
  rule(member, "removeSigner", (_, { to, account }) => to === account && { needsCard: true }),

  // Anyone may apply anyone's levels, and could so use up the allowances of others' cards.
  rule(levels, "applyLevels", async ([collection, ids], { client, deployment, to, account }) => {
    if (to !== deployment.levels) return false;
    if (ids.length > MAX_CARDS) throw new SponsorRefusal("too-large");
    const questions = ids.map((id) => ({ address: collection, args: [id] as const }));
    const holdings = await readMany(client, "holdingOf", questions);
    return holdings.every((holding) => holding?.[0] === account) && onCards(collection, ids);
  }),

  rule(drops, "claim", ([collection, , quantity, payment], context) => {
    const isCovered = context.paysOpenDrops && isFreeClaim(context, payment);
    return isCovered && { collection, size: Number(quantity) };
  }),
  rule(drops, "claimWithProof", ([collection, , quantity, , payment], context) => {
    return isFreeClaim(context, payment) && { collection, size: Number(quantity) };
  }),
  rule(drops, "claimWithCards", ([collection, , ids, payment], context) => {
    return isFreeClaim(context, payment) && onCards(collection, ids);
  }),

  ...PACK_RULES,
];
