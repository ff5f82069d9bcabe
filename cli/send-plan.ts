import type { Command } from "commander";
import type { Hash, TransactionReceipt } from "viem";
import { formatCoins } from "#lib/base/format/amount.ts";
import { UserError } from "#lib/base/user-error.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { isAffordable, quoteCalls } from "#lib/chain/transactions/quote.ts";
import { sendInTurn } from "#lib/chain/transactions/send-and-wait.ts";
import { type Connection, signerFor } from "./connect.ts";
import type { SharedOptions } from "./options.ts";
import { confirm, progress } from "./output.ts";
import { warnOfPacks } from "./warn-of-packs.ts";

export interface SendFlags {
  dryRun?: boolean;
  yes?: boolean;
}

export function withSendFlags(command: Command): Command {
  return command
    .option("--dry-run", "say what would happen, and save and send nothing")
    .option("--yes", "don't ask before sending");
}

/** Shows a plan as the console's review does, and throws unless it can pass and the user agrees. */
export async function reviewPlan(
  connection: Connection,
  plan: TransactionPlan,
  { yes, dryRun, dataDir }: SendFlags & SharedOptions,
): Promise<void> {
  const { client, chain } = connection;
  const quote = await quoteCalls(client, signerFor(connection).account.address, plan.calls);
  const cost = `Cost: ${quote.isPartial ? "more than" : "about"} ${formatCoins(quote.fee, chain.nativeCurrency)}.`;
  const ofPacks = await warnOfPacks(connection, dataDir, plan.mints);
  for (const line of [...plan.effects, ...(plan.warnings ?? []), ...ofPacks, cost]) progress(line);
  if (!isAffordable(quote))
    throw new UserError("The account has too little to pay for it. Add funds.");
  if (!yes && !dryRun) await confirm(`${plan.title} on ${chain.name}?`);
}

/** Yields each receipt as it comes. A batch that a node refuses as too large is halved. */
export async function* sendCalls(
  connection: Connection,
  plan: TransactionPlan,
): AsyncGenerator<TransactionReceipt> {
  for await (const { call, receipt } of sendInTurn(
    connection.client,
    signerFor(connection),
    plan.calls,
  )) {
    progress(`${call.label ?? plan.title}: ${receipt.transactionHash}`);
    yield receipt;
  }
}

export async function sendPlan(connection: Connection, plan: TransactionPlan): Promise<Hash[]> {
  const hashes: Hash[] = [];
  for await (const { transactionHash } of sendCalls(connection, plan)) hashes.push(transactionHash);
  return hashes;
}

/** Reviews a plan and, unless this is a dry run, sends it. */
export async function carryOut(
  connection: Connection,
  plan: TransactionPlan,
  flags: SendFlags & SharedOptions,
): Promise<Hash[]> {
  await reviewPlan(connection, plan, flags);
  return flags.dryRun ? [] : sendPlan(connection, plan);
}
