import type { Hash } from "viem";
import { formatCoins } from "#lib/base/format/amount.ts";
import { UserError } from "#lib/base/user-error.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { isAffordable, quoteCalls } from "#lib/chain/transactions/quote.ts";
import { sendAndWait } from "#lib/chain/transactions/send-and-wait.ts";
import { type Connection, signerFor } from "../connect.ts";
import { confirm, progress } from "../output.ts";

/** Shows a plan as the console's review does, and throws unless it can pass and the user agrees. */
export async function reviewPlan(
  connection: Connection,
  plan: TransactionPlan,
  { yes }: { yes?: boolean },
): Promise<void> {
  const { client, chain } = connection;
  const quote = await quoteCalls(client, signerFor(connection).account.address, plan.calls);
  const cost = `Cost: ${quote.isPartial ? "more than" : "about"} ${formatCoins(quote.fee, chain.nativeCurrency)}.`;
  for (const line of [...plan.effects, ...(plan.warnings ?? []), cost]) progress(line);
  if (!isAffordable(quote))
    throw new UserError("The account has too little to pay for it. Add funds.");
  if (!yes) await confirm(`${plan.title} on ${chain.name}?`);
}

export async function sendPlan(connection: Connection, plan: TransactionPlan): Promise<Hash[]> {
  const hashes: Hash[] = [];
  for (const call of plan.calls) {
    const { transactionHash: hash } = await sendAndWait(
      connection.client,
      signerFor(connection),
      call,
    );
    progress(`${call.label ?? plan.title}: ${hash}`);
    hashes.push(hash);
  }
  return hashes;
}
