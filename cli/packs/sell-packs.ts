import { UserError } from "#lib/base/user-error.ts";
import { readChainHead } from "#lib/chain/clock.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import type { Pack } from "#lib/rewards/packs/pack.ts";
import { readSale } from "#lib/rewards/packs/sale.ts";
import { planCloseSale, planStartSale } from "#lib/rewards/packs/sell-packs.ts";
import { packPath } from "#lib/site/paths.ts";
import type { Connection } from "../connect.ts";
import { printResult } from "../output.ts";
import { carryOut } from "../send-plan.ts";
import { requireOwner } from "../signing.ts";
import { checkNotEnded, haveSameTerms, readTerms, type TermFlags } from "../terms.ts";
import { connectToPack, type PackOptions } from "./connect-to-pack.ts";

interface SellOptions extends PackOptions, TermFlags {
  /** Left out only with `close`. */
  total?: number;
  close?: boolean;
}

/** Undefined if the sale is as the flags want it. */
async function planSale(
  connection: Connection,
  pack: Pack,
  options: SellOptions,
): Promise<TransactionPlan | undefined> {
  const { client, chain } = connection;
  const sale = await readSale(client, chain.id, pack);
  if (options.total === undefined) return sale && planCloseSale(pack);

  const terms = await readTerms(connection, options, options.total);
  if (sale?.isIssuerOwner && haveSameTerms(sale, terms)) return undefined;
  if (sale) throw new UserError("This pack has another sale. First end it with --close.");
  checkNotEnded(terms, (await readChainHead(client)).time);
  return planStartSale(client, pack, terms);
}

export async function sellPacks(options: SellOptions): Promise<void> {
  if (!options.close && options.total === undefined) {
    throw new UserError("Give --total, the number of packs to sell, or end a sale with --close.");
  }
  const [connection, pack] = await connectToPack(options);
  await requireOwner(connection, pack.collection, "sell its packs");
  const plan = await planSale(connection, pack, options);
  const transactions = plan ? await carryOut(connection, plan, options) : [];

  const path = packPath(pack.collection, pack.id);
  const unchanged = options.close ? "This pack has no sale." : "This pack has that sale already.";
  const news = plan ? (options.dryRun ? "Nothing was sent." : plan.done) : unchanged;
  const fields = { contract: pack.contract, packId: pack.id, path, transactions };
  printResult(options, fields, options.close ? news : `${news}\n${path}`);
}
