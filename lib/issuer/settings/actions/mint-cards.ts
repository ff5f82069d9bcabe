import { type Address, type Hex, toHex } from "viem";
import { type BatchRow, encodeBatch } from "#lib/collection/batch.ts";
import { countOf } from "#lib/base/format/count.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";

/** One card, or copies of it, for one recipient. */
export function planMintCards(collection: Address, row: BatchRow): TransactionPlan {
  const { recipient, name, level, quantity } = row;
  const isOne = quantity === 1;
  const named = isOne ? `“${name}”` : `${countOf(quantity, "copy", "copies")} of “${name}”`;
  const cards = name ? named : countOf(quantity, "numbered card");

  return {
    title: `Mint ${cards}`,
    action: "Mint",
    effects: [
      `${recipient} gets ${cards}, at level ${level}.`,
      "Their holding time starts at once.",
      name
        ? "A card's name can never be changed."
        : "Without a name, a card shows the collection's name and its own number, for good.",
    ],
    calls: [{ to: collection, data: mintCall(row) }],
    done: `Minted ${cards}.`,
  };
}

function mintCall(row: BatchRow): Hex {
  const isPlain = row.quantity === 1 && row.level === 1;
  if (isPlain) return collectionCall("mintCard", [row.name, row.recipient]);

  const job = toHex(crypto.getRandomValues(new Uint8Array(32)));
  return collectionCall("mintBatch", [job, 0n, ...encodeBatch([row]), 0n]);
}
