import type { Address } from "viem";
import { planDefinePack } from "#lib/rewards/packs/define-pack.ts";
import { byRarity, formatChance, totalWeight } from "#lib/rewards/packs/odds.ts";
import { CONTRACT_MISSING } from "#lib/rewards/packs/pack.ts";
import { type PackSheet, readPackSheet } from "#lib/rewards/packs/read-pack-sheet.ts";
import { findPacks } from "#lib/rewards/packs/read-packs.ts";
import { quote } from "#lib/sheets/table.ts";
import { findShared } from "../find-shared.ts";
import { loadTable, picturesBeside } from "../mint/load-sheet.ts";
import { openCollection } from "../mint/open-collection.ts";
import type { SheetFlags } from "../mint/sheet-flags.ts";
import type { SharedOptions } from "../options.ts";
import { printResult, progress } from "../output.ts";
import { carryOut } from "../send-plan.ts";
import { idleSigner } from "../signing.ts";
import { requireSoundSheet } from "../sound-sheet.ts";

interface PacksOptions extends SharedOptions, Pick<SheetFlags, "tab" | "encoding" | "images"> {
  collection: Address;
  name: string;
  cards: number;
  dryRun?: boolean;
  yes?: boolean;
}

function describeOdds({ odds }: PackSheet): string[] {
  const total = totalWeight(odds);
  const chances = odds
    .toSorted(byRarity)
    .map(
      ({ name, level, weight }) =>
        `  ${quote(name)}, level ${level}: ${formatChance(weight, total)}`,
    );
  return ["The odds of each draw:", ...chances];
}

export async function definePack(file: string, options: PacksOptions): Promise<void> {
  const { collection, name, cards: cardsPerPack } = options;
  const sheet = readPackSheet(await loadTable(file, options), picturesBeside(file, options));
  const { odds, problems, warnings } = sheet;
  requireSoundSheet(sheet, options);
  for (const line of describeOdds(sheet)) progress(line);

  const connection = await openCollection(options, collection);
  const { client } = connection;
  const factory = await findShared(connection, options.dataDir, "packsFactory", CONTRACT_MISSING);
  const account = await idleSigner(connection);

  const place = await findPacks(client, factory, collection);
  const plan = await planDefinePack(client, place, account, { ...sheet, name, cardsPerPack });
  const isDone = plan.calls.length === 0;
  const transactions = isDone ? [] : await carryOut(connection, plan, options);

  const { contract, id: packId } = plan.pack;
  const tense = isDone ? "was already" : options.dryRun ? "would be" : "is";
  printResult(
    options,
    { contract, packId, name, cardsPerPack, odds, transactions, problems, warnings },
    `${quote(name)} ${tense} pack ${packId} of ${contract}.`,
  );
}
