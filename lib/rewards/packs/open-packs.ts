import { type Address, parseEventLogs, type PublicClient, type TransactionReceipt } from "viem";
import { countOf } from "#lib/base/format/count.ts";
import { UserError } from "#lib/base/user-error.ts";
import { cardPacksAbi } from "#lib/chain/generated/card-packs.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import type { OpeningRef } from "./opening.ts";
import { namePacks, type Pack, packsCall } from "./pack.ts";
import { readBacking } from "./read-packs.ts";

/** The contract would open them, but a pack is worth more sealed than as cards that can't be minted. */
export async function planOpen(
  client: PublicClient,
  pack: Pack,
  amount: number,
): Promise<TransactionPlan> {
  const cards = amount * pack.cardsPerPack;
  const { hasMinterRole, roomUnderCap = Infinity } = await readBacking(client, pack);
  if (cards > roomUnderCap) {
    throw new UserError(
      `The collection's cap has room for ${countOf(roomUnderCap, "more card")}, and this needs ` +
        `${cards}. Nothing was opened.`,
    );
  }
  if (!hasMinterRole) {
    throw new UserError(
      "Opening is paused: the issuer has withdrawn the packs' right to mint. Your pack stays sealed.",
    );
  }
  return {
    title: `Open ${namePacks(pack, amount)}`,
    action: "Open",
    effects: [
      `You give up ${countOf(amount, "pack")} for ${countOf(cards, "card")}, drawn at random.`,
    ],
    warnings: [
      "A second step reveals the cards. If it is put off too long, every card is the commonest.",
    ],
    calls: [packsCall(pack, "open", [BigInt(pack.id), BigInt(amount)])],
    done: "The wrapper is off.",
  };
}

/** The opening that `opener` began in these transactions. A bundler's may hold others' too. */
export function openingIn(
  receipts: TransactionReceipt[],
  { collection, contract }: Pack,
  opener: Address,
): OpeningRef | undefined {
  const logs = receipts
    .flatMap((receipt) => receipt.logs)
    .filter(({ address }) => address.toLowerCase() === contract.toLowerCase());
  const [opened] = parseEventLogs({
    abi: cardPacksAbi,
    logs,
    eventName: "Opened",
    args: { opener },
  });
  return opened && { collection, contract, id: Number(opened.args.openingId) };
}
