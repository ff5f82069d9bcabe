import { type PublicClient, zeroAddress, zeroHash } from "viem";
import { countOf } from "#lib/base/format/count.ts";
import { UserError } from "#lib/base/user-error.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { checkPayment } from "../drops/currency.ts";
import { describePrice, describeWindow } from "../drops/describe.ts";
import { DROP_KINDS } from "../drops/drop.ts";
import { withMinterRole } from "../minter-role.ts";
import { type Pack, packsCall } from "./pack.ts";
import { readBacking } from "./read-packs.ts";
import { requireRoom } from "./room.ts";
import type { SaleTerms } from "./sale.ts";

const OPEN_DROP = {
  kind: DROP_KINDS.indexOf("open"),
  ...{ name: "", heldFor: 0, listSize: 0, listRoot: zeroHash },
};

export async function planStartSale(
  client: PublicClient,
  pack: Pack,
  sale: SaleTerms,
): Promise<TransactionPlan> {
  const { total, perWallet, price, payout } = sale;
  if (sale.closesAt <= sale.opensAt) throw new UserError("The sale must end after it opens.");
  await checkPayment(client, sale);
  requireRoom(pack, await readBacking(client, pack), total);

  const terms = { ...sale, ...OPEN_DROP, currency: sale.currency.token ?? zeroAddress };
  const limit = perWallet < total ? `, at most ${countOf(perWallet, "pack")} per wallet` : "";
  return withMinterRole(
    client,
    { name: "packs", address: pack.contract, collection: pack.collection },
    {
      title: `Put ${pack.name} on sale`,
      action: "Start the sale",
      effects: [
        `Up to ${countOf(total, "pack")} can be bought${limit}.`,
        `When: ${describeWindow(sale)}.`,
        `Price: ${describePrice(sale)}${price > 0n ? `, paid straight to ${payout}` : ""}.`,
      ],
      warnings: ["A sale's terms can't be changed. You can close it and start another."],
      calls: [
        { ...packsCall(pack, "startSale", [BigInt(pack.id), terms]), label: "Start the sale" },
      ],
      done: `${pack.name} is on sale. Share its page.`,
    },
  );
}

export function planCloseSale(pack: Pack): TransactionPlan {
  return {
    title: `Close the sale of ${pack.name}`,
    action: "Close the sale",
    effects: ["No more packs can be bought. Those that were sold can still be opened."],
    calls: [packsCall(pack, "closeSale", [BigInt(pack.id)])],
    done: "The sale is closed.",
  };
}
