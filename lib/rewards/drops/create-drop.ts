import {
  type Address,
  concat,
  encodeFunctionData,
  type PublicClient,
  zeroAddress,
  zeroHash,
} from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { countOf } from "#lib/base/format/count.ts";
import { cardDropsAbi } from "#lib/chain/generated/card-drops.ts";
import { withMinterRole } from "../minter-role.ts";
import { readChainHead } from "#lib/chain/clock.ts";
import type { Call, TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { checkPayment } from "./currency.ts";
import { describeAudience, describePrice, describeWindow, dropTitle } from "./describe.ts";
import { DROP_KINDS, dropArgs, type DropRef, dropState, type DropTerms, isOver } from "./drop.ts";
import { buildListTree } from "./list-tree.ts";
import { listCalls, normaliseList, publishCall } from "./publish-list.ts";
import { readDrops } from "./read-drops.ts";

/** Every visitor of the claim page reads the whole list. */
export const MAX_LIST_SIZE = 50_000;

export interface NewDrop extends DropRef, DropTerms {
  /** The allowlist, or the addresses of the links' keys. */
  entries?: readonly Address[];
  roomUnderCap?: bigint;
}

export async function planCreateDrop(
  client: PublicClient,
  drop: NewDrop,
): Promise<TransactionPlan> {
  const list = normaliseList(drop.entries ?? []);
  if (drop.closesAt <= drop.opensAt) throw new UserError("The drop must end after it opens.");
  if (list.length > MAX_LIST_SIZE) {
    throw new UserError(`A list takes at most ${countOf(MAX_LIST_SIZE, "address", "addresses")}.`);
  }
  await checkPayment(client, drop);

  const terms = {
    ...drop,
    kind: DROP_KINDS.indexOf(drop.kind),
    currency: drop.currency.token ?? zeroAddress,
    listSize: list.length,
    listRoot: list.length > 0 ? buildListTree(drop, list).root : zeroHash,
  };
  const create = (start: Address[]): Call => ({
    to: drop.contract,
    data: encodeFunctionData({
      abi: cardDropsAbi,
      functionName: "createDrop",
      args: [...dropArgs(drop), terms, start.length > 0 ? concat(start) : "0x"],
    }),
    label: "Create the drop",
  });
  const callFor = (part: Address[], offset: number): Call =>
    offset === 0 ? create(part) : publishCall(drop, part, offset);

  return withMinterRole(
    client,
    { name: "drops", address: drop.contract, collection: drop.collection },
    {
      title: `Create a drop of ${dropTitle(drop)}`,
      action: "Create",
      effects: effectsOf(drop, list.length),
      warnings: [...warningsOf(drop), ...(await warnOfFeeding(client, drop))],
      mints: { collection: drop.collection, cards: drop.total },
      calls: list.length > 0 ? await listCalls(client, drop, list, callFor) : [create([])],
      done: "The drop is created. Its claim page is in the list of drops.",
    },
  );
}

function effectsOf(drop: NewDrop, listSize: number): string[] {
  const { kind, total, perWallet, price, payout } = drop;
  const limit = perWallet < total ? `, at most ${countOf(perWallet, "card")} per wallet` : "";
  return [
    `Up to ${countOf(total, "card")} can be claimed${limit}.`,
    `Who: ${describeAudience(drop)}.`,
    `When: ${describeWindow(drop)}.`,
    `Price: ${describePrice(drop)}${price > 0n ? `, paid straight to ${payout}` : ""}.`,
    ...(kind === "allowlist"
      ? [`The list of ${countOf(listSize, "address", "addresses")} becomes public, on chain.`]
      : []),
  ];
}

function warningsOf({ total, roomUnderCap: room }: NewDrop): string[] {
  return [
    "A drop's terms can't be changed. You can close it and create another.",
    ...(room !== undefined && room < total
      ? [`The collection's cap leaves room for only ${countOf(room, "card")}.`]
      : []),
  ];
}

/** A holders' drop can't tell the cards of another from any others. */
async function warnOfFeeding(client: PublicClient, drop: NewDrop): Promise<string[]> {
  if (drop.kind !== "holders") return [];
  const [drops, { time }] = await Promise.all([readDrops(client, drop), readChainHead(client)]);
  return drops
    .filter((other) => other.kind === "holders" && !isOver(dropState(other, time)))
    .map(
      (other) =>
        `The drop of ${dropTitle(other)} is for holders too, and the two will feed each other: ` +
        "a card from one, once held long enough, earns a card in the other, and so on until " +
        "they run out. Close that drop first, or set a limit per wallet.",
    );
}
