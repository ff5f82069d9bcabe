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
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { describeAudience, describePrice, describeWindow, dropTitle } from "./describe.ts";
import { DROP_KINDS, dropArgs, type DropRef, type DropTerms } from "./drop.ts";
import { buildListTree } from "./list-tree.ts";
import {
  ENTRIES_PER_TRANSACTION,
  gasToPublish,
  normaliseList,
  publishCalls,
} from "./publish-list.ts";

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

  const start = list.slice(0, ENTRIES_PER_TRANSACTION);
  const terms = {
    ...drop,
    kind: DROP_KINDS.indexOf(drop.kind),
    currency: drop.currency.token ?? zeroAddress,
    listSize: list.length,
    listRoot: list.length > 0 ? buildListTree(drop, list).root : zeroHash,
  };
  const data = encodeFunctionData({
    abi: cardDropsAbi,
    functionName: "createDrop",
    args: [...dropArgs(drop), terms, start.length > 0 ? concat(start) : "0x"],
  });
  const gas = start.length > 0 ? gasToPublish(start) : undefined;

  return withMinterRole(
    client,
    { name: "drops", address: drop.contract, collection: drop.collection },
    {
      title: `Create a drop of ${dropTitle(drop)}`,
      action: "Create",
      effects: effectsOf(drop, list.length),
      warnings: warningsOf(drop),
      calls: [
        { to: drop.contract, data, gas, label: "Create the drop" },
        ...publishCalls(drop, start.length, list.slice(start.length)),
      ],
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
