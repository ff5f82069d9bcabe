import type { Address, PublicClient } from "viem";
import { readChainHead } from "#lib/chain/clock.ts";
import { UserError } from "#lib/base/user-error.ts";
import { shortAddress } from "#lib/base/format/address.ts";
import { formatDurationAdjective } from "#lib/base/format/time.ts";
import type { Call, TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { type ChosenCard, nameCards } from "./chosen-card.ts";
import { packTransfers } from "./pack-transfers.ts";
import { type MovableCard, readMovable } from "./read-movable.ts";

/** An owner becomes the holder by sending the card to themselves. */
export async function packClockStarts(
  client: PublicClient,
  account: Address,
  cards: MovableCard[],
): Promise<Call[]> {
  // The account has the cards already, so there is no need to ask whether it takes cards.
  const calls = await packTransfers(client, {
    account,
    cards,
    to: account,
    method: "transferFrom",
  });
  return calls.map((call) => ({ ...call, label: `Start your clock: ${call.label}` }));
}

export async function planStartClock(
  client: PublicClient,
  { account, card: chosen }: { account: Address; card: ChosenCard },
): Promise<TransactionPlan> {
  const [{ cards }, { time }] = await Promise.all([
    readMovable(client, account, [chosen]),
    readChainHead(client),
  ]);
  const [card] = cards;
  const name = nameCards(cards);
  if (card?.owner !== account)
    throw new UserError(`Only the owner of ${name} can start its clock.`);
  if (card.holder === account) throw new UserError(`The clock of ${name} runs for you already.`);
  if (card.isOwnerWhitelisted) {
    throw new UserError("This account is a whitelisted custodian, so it can't restart a clock.");
  }

  return {
    title: `Start your clock for ${name}`,
    action: "Start my clock",
    effects: [
      `This restarts ${formatDurationAdjective(time - card.heldSince)} clock, which runs for ` +
        `the earlier holder ${shortAddress(card.holder)}. From then on the card counts for you.`,
      "The card stays with you: your wallet shows this as a transfer to yourself. An approval " +
        "for this one card ends with it.",
    ],
    calls: await packClockStarts(client, account, cards),
    done: `The clock of ${name} now runs for you.`,
  };
}
