import type { Address, PublicClient } from "viem";
import { readChainHead } from "#lib/chain/clock.ts";
import { isContract } from "#lib/chain/is-contract.ts";
import { readMany } from "#lib/collection/read-many.ts";
import { UserError } from "#lib/base/user-error.ts";
import { countOf } from "#lib/base/format/count.ts";
import { clockChangeOf } from "#lib/collection/holding/clock-change.ts";
import { type Clock, describeClocks } from "#lib/collection/holding/describe-clocks.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { readSigners } from "../passkeys/account.ts";
import { type ChosenCard, nameCards, titleWithId } from "./chosen-card.ts";
import { findStraying, warnOfStraying } from "./deposit.ts";
import { warnOfLostLevels } from "./lost-levels.ts";
import { packTransfers, RecipientRefusedError } from "./pack-transfers.ts";
import { type MovableCard, readMovable } from "./read-movable.ts";
import { packClockStarts } from "./start-clock.ts";

export interface Sending {
  account: Address;
  cards: readonly ChosenCard[];
  to: Address;
  /** Where CardLevels is. */
  levels: Address;
  /** Before a custodian gets a card whose clock runs for an earlier holder, start the account's. */
  startsClocks?: boolean;
}

const START_FIRST = "To change that, cancel and tick “Start my clock first”.";
const TO_CONTRACT =
  "The recipient is a contract. It accepts cards, but only its own code can send them on.";
const WITHOUT_HOOK =
  "The recipient is a person's wallet with smart account features (EIP-7702) that doesn't " +
  "confirm receiving cards, so the usual safe transfer fails. Its owner still holds the key, " +
  "so the plain transfer reaches them just as well.";

async function readClocks(
  client: PublicClient,
  cards: MovableCard[],
  to: Address,
  started: MovableCard[],
): Promise<(Clock & { card: MovableCard })[]> {
  const questions = cards.map(({ collection }) => ({ address: collection, args: [to] as const }));
  const [{ time }, whitelisted] = await Promise.all([
    readChainHead(client),
    readMany(client, "isHoldingTimeWhitelisted", questions),
  ]);
  return cards.map((card, position) => ({
    card,
    title: titleWithId(card),
    seconds: time - card.heldSince,
    change: started.includes(card)
      ? "restarts"
      : clockChangeOf(card, { address: to, isWhitelisted: whitelisted[position] === true }),
  }));
}

/** Sends one's own cards, or others' by their approval. Sending those to oneself takes them. */
export async function planSend(client: PublicClient, sending: Sending): Promise<TransactionPlan> {
  const { account, to, levels } = sending;
  const movable = await readMovable(client, account, sending.cards);
  // A transfer to the card's own owner would only clear its approval, or restart a clock unasked.
  const cards = movable.cards.filter(({ owner }) => owner !== to);
  const staying = movable.cards.length - cards.length;
  if (cards.length === 0) {
    throw new UserError(`The recipient owns ${nameCards(movable.cards)} already.`);
  }

  const straying = await findStraying(client, { account, cards, to });
  const started = sending.startsClocks ? straying : [];
  const [clocks, isToContract, starts] = await Promise.all([
    readClocks(client, cards, to, started),
    isContract(client, to),
    packClockStarts(client, account, started),
  ]);
  const name = nameCards(cards);
  const isTaking = to === account;
  const verb = isTaking ? "Take" : "Send";
  // A card that leaves custody for a stranger stops counting, and so earns nothing either.
  const interrupted = clocks
    .filter(({ change }) => change === "restarts" || change === "leaves-custody")
    .map(({ card }) => card);
  const warnings = [...movable.warnings, ...(await warnOfLostLevels(client, levels, interrupted))];
  if (staying > 0)
    warnings.push(`The recipient owns ${countOf(staying, "more card")} of these already.`);
  if (!sending.startsClocks) warnings.push(...warnOfStraying(straying, START_FIRST));
  const plan = {
    title: `${verb} ${name}`,
    effects: [
      ...(started.length > 0 ? [`First your own clock starts for ${nameCards(started)}.`] : []),
      `${name} will go to ${isTaking ? "your own account" : to}.`,
      ...describeClocks(clocks),
    ],
    done: `You ${isTaking ? "took" : "sent"} ${name}.`,
  };

  try {
    const calls = await packTransfers(client, { account, cards, to, method: "safeTransferFrom" });
    // A member's account is a contract too, but a person's.
    if (isToContract && !isTaking && !(await readSigners(client, to))) warnings.push(TO_CONTRACT);
    return { ...plan, action: verb, warnings, calls: [...starts, ...calls] };
  } catch (error) {
    if (isToContract || !(error instanceof RecipientRefusedError)) throw error;
    const calls = await packTransfers(client, { account, cards, to, method: "transferFrom" });
    return {
      ...plan,
      action: "Use the plain transfer",
      warnings: [...warnings, WITHOUT_HOOK],
      calls: [...starts, ...calls],
    };
  }
}
