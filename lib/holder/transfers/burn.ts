import type { Address, PublicClient } from "viem";
import { readChainHead } from "#lib/chain/clock.ts";
import { packCalls } from "#lib/collection/pack-calls.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { countOf } from "#lib/base/format/count.ts";
import { formatDuration, formatDurationAdjective } from "#lib/base/format/time.ts";
import { MAX_LISTED_CLOCKS } from "#lib/collection/holding/describe-clocks.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { type ChosenCard, nameCards, titleWithId } from "./chosen-card.ts";
import { type MovableCard, readMovable } from "./read-movable.ts";

function describeEnds(cards: MovableCard[], now: number): string[] {
  if (cards.length > MAX_LISTED_CLOCKS) {
    const longest = formatDuration(now - Math.min(...cards.map(({ heldSince }) => heldSince)));
    return [`This ends ${countOf(cards.length, "clock")}, the longest at ${longest}.`];
  }
  return cards.map((card) => {
    const sentence = `This ends ${formatDurationAdjective(now - card.heldSince)} clock.`;
    return cards.length === 1 ? sentence : `${titleWithId(card)}: ${sentence}`;
  });
}

export async function planBurn(
  client: PublicClient,
  { account, cards: chosen }: { account: Address; cards: readonly ChosenCard[] },
): Promise<TransactionPlan> {
  const [{ cards, warnings }, { time }] = await Promise.all([
    readMovable(client, account, chosen),
    readChainHead(client),
  ]);
  const forOthers = cards.filter(
    ({ owner, holder, isOwnerWhitelisted }) => (isOwnerWhitelisted ? holder : owner) !== account,
  );
  if (forOthers.length > 0) {
    warnings.push(`You only look after ${nameCards(forOthers)} for someone else.`);
  }

  const name = nameCards(cards);
  return {
    title: `Burn ${name}`,
    action: "Burn",
    effects: [
      `${name} will be destroyed. Nobody can bring a burned card back, not even its issuer.`,
      ...describeEnds(cards, time),
    ],
    warnings,
    confirmation: "burn",
    calls: await packCalls(client, {
      account,
      items: cards,
      noun: "card",
      encode: ({ id }) => collectionCall("burn", [BigInt(id)]),
    }),
    done: `You burned ${name}.`,
  };
}
