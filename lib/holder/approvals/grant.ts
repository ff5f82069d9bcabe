import { type Address, getContract, type PublicClient } from "viem";
import { cardTitle } from "#lib/collection/cards/title.ts";
import { isContract } from "#lib/chain/is-contract.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { explainRevert } from "#lib/chain/errors/explain-revert.ts";
import { UserError } from "#lib/base/user-error.ts";
import { shortAddress } from "#lib/base/format/address.ts";
import { countOf } from "#lib/base/format/count.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { askValidator } from "#lib/collection/ask-validator.ts";
import { readSigners } from "../passkeys/account.ts";
import type { ChosenCard } from "../transfers/chosen-card.ts";
import { readStraying, warnOfStraying } from "../transfers/deposit.ts";
import { readAccess } from "./read-access.ts";

export interface Grant {
  account: Address;
  operator: Address;
  card: ChosenCard;
  /** That card alone, or all of the account's cards in its collection. */
  reach: "one" | "all";
}

type Terms = Pick<TransactionPlan, "title" | "effects" | "calls" | "done"> & { warning: string };

const START_FIRST = "To change that, first choose “Start my clock” on its page.";

function readsOf(client: PublicClient, { card }: Grant) {
  return getContract({ address: card.collection, abi: cardCollectionAbi, client }).read;
}

async function termsForOne(client: PublicClient, grant: Grant): Promise<Terms> {
  const { account, operator, card } = grant;
  const [id, title, who] = [BigInt(card.id), cardTitle(card), shortAddress(operator)];
  const owner = await readsOf(client, grant).ownerOf([id]);
  if (owner !== account) throw new UserError(`${title} has another owner now.`);
  const { approved } = await readAccess(client, operator, { ...card, owner });
  if (approved === operator) throw new UserError(`${who} may move ${title} already.`);

  return {
    title: `Let ${who} move ${title}?`,
    effects: [
      `${operator} will be approved for this one card, until it is moved or you revoke that.`,
      ...(approved
        ? [`A card has one such approval, so that of ${shortAddress(approved)} ends.`]
        : []),
    ],
    warning: "It can take this card, send it to anyone or burn it, without asking you again.",
    calls: [{ to: card.collection, data: collectionCall("approve", [operator, id]) }],
    done: `${who} may now move ${title}.`,
  };
}

async function termsForAll(client: PublicClient, grant: Grant): Promise<Terms> {
  const { account, operator, card } = grant;
  const [read, who] = [readsOf(client, grant), shortAddress(operator)];
  const cards = `all your cards in ${card.collectionName}`;
  const [isApproved, owned] = await Promise.all([
    read.isApprovedForAll([account, operator]),
    read.balanceOf([account]),
  ]);
  if (isApproved) throw new UserError(`${who} may move ${cards} already.`);

  return {
    title: `Let ${who} move all your cards?`,
    effects: [`${operator} will be approved for ${cards}, until you revoke that.`],
    warning:
      `This reaches the ${countOf(owned, "card")} you have there now, and every one you get later. ` +
      "It can take them, send them to anyone, burn them or approve others, without asking you again.",
    calls: [{ to: card.collection, data: collectionCall("setApprovalForAll", [operator, true]) }],
    done: `${who} may now move ${cards}.`,
  };
}

export async function planGrant(client: PublicClient, grant: Grant): Promise<TransactionPlan> {
  const { account, operator, card, reach } = grant;
  if (operator === account) {
    throw new UserError("This is your own account, which needs no approval to move your cards.");
  }
  const [isAllowed, refusal] = await readsOf(client, grant).checkOperator([operator]);
  if (!isAllowed) {
    throw new UserError(
      `${card.collectionName} filters this address, so it can't be approved. ` +
        `${explainRevert(refusal)} You can still send cards yourself.`,
    );
  }

  const trial = { collection: card.collection, caller: operator, from: account, to: operator };
  const [{ warning, ...terms }, isOperatorContract, objection] = await Promise.all([
    reach === "one" ? termsForOne(client, grant) : termsForAll(client, grant),
    isContract(client, operator),
    askValidator(client, { ...trial, id: BigInt(card.id) }),
  ]);
  // A staking contract takes its deposit by an approval, on a site that knows nothing of clocks.
  const straying = await readStraying(client, { account, cards: [card], to: operator });
  const warnings = [warning, ...warnOfStraying(straying, START_FIRST)];
  if (!isOperatorContract || (await readSigners(client, operator))) {
    warnings.push(
      "This is a person's account, not a contract as a marketplace would be. Go on only if you " +
        "know and trust them.",
    );
  }
  if (objection) {
    warnings.push(
      "The approval may be of no use, since the collection's validator refused a trial " +
        `transfer by this address. ${objection}`,
    );
  }
  return { ...terms, action: "Approve", warnings };
}
