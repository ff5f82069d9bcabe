import type { Address } from "viem";
import { countOf } from "#lib/base/format/count.ts";
import { UserError } from "#lib/base/user-error.ts";
import { waitUntilIdle } from "#lib/chain/transactions/send-and-wait.ts";
import { planDefinePack } from "#lib/rewards/packs/define-pack.ts";
import { byRarity, formatChance, totalWeight } from "#lib/rewards/packs/odds.ts";
import { CONTRACT_MISSING } from "#lib/rewards/packs/pack.ts";
import { type PackSheet, readPackSheet } from "#lib/rewards/packs/read-pack-sheet.ts";
import { findPacks } from "#lib/rewards/packs/read-packs.ts";
import { quote } from "#lib/sheets/table.ts";
import { signerFor } from "../connect.ts";
import { findShared } from "../find-shared.ts";
import { reviewPlan, sendPlan } from "../invite/send-plan.ts";
import { listFindings } from "../mint/describe.ts";
import { loadTable, picturesBeside } from "../mint/load-sheet.ts";
import { openCollection } from "../mint/open-collection.ts";
import type { SheetFlags } from "../mint/sheet-flags.ts";
import type { SharedOptions } from "../options.ts";
import { printResult, progress } from "../output.ts";

interface PacksOptions extends SharedOptions, Pick<SheetFlags, "tab" | "encoding" | "images"> {
  collection: Address;
  name: string;
  cards: number;
  dryRun?: boolean;
  yes?: boolean;
}

function describeSheet({ odds, problems, warnings, ignoredColumns }: PackSheet): string[] {
  const total = totalWeight(odds);
  const chances = odds
    .toSorted(byRarity)
    .map(
      ({ name, level, weight }) =>
        `  ${quote(name)}, level ${level}: ${formatChance(weight, total)}`,
    );
  const ignored = ignoredColumns.map(quote).join(", ");
  return [
    ...(ignored ? [`Ignored, and never published: ${ignored}.`] : []),
    ...(problems.length === 0 ? ["The odds of each draw:", ...chances] : []),
    ...listFindings("Warnings", warnings),
    ...listFindings("Problems", problems, Infinity),
  ];
}

export async function definePack(file: string, options: PacksOptions): Promise<void> {
  const { collection, name, cards: cardsPerPack } = options;
  const sheet = readPackSheet(await loadTable(file, options), picturesBeside(file, options));
  const { odds, problems, warnings } = sheet;
  for (const line of describeSheet(sheet)) progress(line);
  if (problems.length > 0) {
    if (options.json) printResult(options, { transactions: [], problems, warnings }, "");
    throw new UserError(
      `Nothing was sent. Mend ${countOf(problems.length, "problem")} in the sheet.`,
    );
  }

  const connection = await openCollection(options, collection);
  const { client } = connection;
  const factory = await findShared(connection, options.dataDir, "packsFactory", CONTRACT_MISSING);
  const { address: account } = signerFor(connection).account;
  // What a killed run left pending must count before anything is planned.
  await waitUntilIdle(client, account, () => progress("Waiting for an earlier transaction…"));

  const place = await findPacks(client, factory, collection);
  const plan = await planDefinePack(client, place, account, { ...sheet, name, cardsPerPack });
  const isDone = plan.calls.length === 0;
  if (!isDone) await reviewPlan(connection, plan, { yes: options.yes || options.dryRun });
  const transactions = options.dryRun ? [] : await sendPlan(connection, plan);

  const { contract, id: packId } = plan.pack;
  const tense = isDone ? "was already" : options.dryRun ? "would be" : "is";
  printResult(
    options,
    { contract, packId, name, cardsPerPack, odds, transactions, problems, warnings },
    `${quote(name)} ${tense} pack ${packId} of ${contract}.`,
  );
}
