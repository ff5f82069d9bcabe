import { NobodyDueError, planGiveToList } from "#lib/rewards/packs/give-packs.ts";
import { readGiftList } from "#lib/rewards/packs/read-gift-list.ts";
import { loadTable } from "../mint/load-sheet.ts";
import type { SheetFlags } from "../mint/sheet-flags.ts";
import { printResult } from "../output.ts";
import { carryOut } from "../send-plan.ts";
import { idleSigner } from "../signing.ts";
import { requireSoundSheet } from "../sound-sheet.ts";
import { connectToPack, type PackOptions } from "./connect-to-pack.ts";

interface GiveOptions extends PackOptions, Pick<SheetFlags, "tab" | "encoding"> {
  occasion: string;
}

export async function givePacks(file: string, options: GiveOptions): Promise<void> {
  const list = readGiftList(await loadTable(file, options), options.collection);
  requireSoundSheet(list, options);
  const [connection, pack] = await connectToPack(options);
  const giving = { ...list, account: await idleSigner(connection), occasion: options.occasion };
  const fields = { contract: pack.contract, packId: pack.id, warnings: list.warnings };

  const plan = await planGiveToList(connection.client, pack, giving).catch((error: unknown) => {
    if (!(error instanceof NobodyDueError)) throw error;
    printResult(options, { ...fields, transactions: [] }, error.message);
  });
  if (!plan) return;
  const transactions = await carryOut(connection, plan, options);
  printResult(
    options,
    { ...fields, transactions },
    options.dryRun ? "Nothing was sent." : plan.done,
  );
}
