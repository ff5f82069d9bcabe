import type { Address, PublicClient } from "viem";
import { shortAddress } from "#lib/base/format/address.ts";
import { countOf } from "#lib/base/format/count.ts";
import { UserError } from "#lib/base/user-error.ts";
import { isContract } from "#lib/chain/is-contract.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { namePacks, type Pack, packsCall } from "#lib/rewards/packs/pack.ts";
import { readSigners } from "../passkeys/account.ts";

export interface Parcel {
  account: Address;
  to: Address;
  packs: readonly (Pack & { amount: number })[];
}

/** One batch transfer for each collection. */
export async function planSendPacks(
  client: PublicClient,
  { account, to, packs: chosen }: Parcel,
): Promise<TransactionPlan> {
  const packs = chosen.filter(({ amount }) => amount > 0);
  if (packs.length === 0) throw new UserError("Choose at least one pack to send.");
  if (to === account) throw new UserError("These packs are at that address already.");

  const total = countOf(
    packs.reduce((sum, { amount }) => sum + amount, 0),
    "pack",
  );
  const calls = [...Map.groupBy(packs, ({ contract }) => contract)].map(([contract, kinds]) => {
    const [ids, amounts] = [
      kinds.map(({ id }) => BigInt(id)),
      kinds.map(({ amount }) => BigInt(amount)),
    ];
    return packsCall({ contract }, "safeBatchTransferFrom", [account, to, ids, amounts, "0x"]);
  });
  return {
    title: `Send ${total}`,
    action: "Send",
    effects: [
      `${to} gets ${packs.map((pack) => namePacks(pack, pack.amount)).join(", ")}, still sealed.`,
    ],
    warnings:
      (await isContract(client, to)) && !(await readSigners(client, to))
        ? [`${shortAddress(to)} is a contract. Be sure that it can open packs, or pass them on.`]
        : [],
    calls,
    done: `You sent ${total}.`,
  };
}
