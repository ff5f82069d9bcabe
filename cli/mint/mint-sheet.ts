import { writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import type { Address } from "viem";
import { explainError } from "#lib/chain/errors/explain.ts";
import { UserError } from "#lib/base/user-error.ts";
import { writeAtomically } from "#runtime/data/write-atomically.ts";
import { countOf } from "#lib/base/format/count.ts";
import { following, type Job } from "#lib/issuer/minting/find-job.ts";
import { planMint } from "#lib/issuer/minting/plan-mint.ts";
import { describeWork, previewMint, warnOfContracts } from "#lib/issuer/minting/preview-mint.ts";
import { type MintOutcome, type MintRun, runMint } from "#lib/issuer/minting/run-mint.ts";
import { waitUntilIdle } from "#lib/chain/transactions/send-and-wait.ts";
import { writeReceipt } from "#lib/issuer/minting/write-receipt.ts";
import { openDataFolder } from "#runtime/data/data-folder.ts";
import { warnOfChains } from "#lib/sheets/prefixes.ts";
import { countCards } from "#lib/sheets/read-row.ts";
import type { Sheet } from "#lib/sheets/read-sheet.ts";
import { signerFor } from "../connect.ts";
import type { SharedOptions } from "../options.ts";
import { confirm, printResult, progress } from "../output.ts";
import { warnOfPacks } from "../warn-of-packs.ts";
import {
  describeCure,
  describePreview,
  describeSheet,
  listFindings,
  refusalsOf,
} from "./describe.ts";
import { loadSheet } from "./load-sheet.ts";
import { openCollection } from "./open-collection.ts";
import type { SheetFlags } from "./sheet-flags.ts";

export interface MintOptions extends SharedOptions, SheetFlags {
  dryRun?: boolean;
  yes?: boolean;
  again?: boolean;
  receipt?: string;
}

const showStep: MintRun["onStep"] = ({ label }, transaction, left) =>
  progress(`${label}: ${transaction} (${countOf(left.length, "transaction")} to go)`);

async function loadGoodSheet(file: string, options: MintOptions): Promise<Sheet> {
  const sheet = await loadSheet(file, options);
  describeSheet(sheet).forEach((line) => progress(line));
  const { problems, warnings, rows } = sheet;
  if (problems.length === 0 || (options.skipProblems && rows.length > 0)) return sheet;

  if (options.json) printResult(options, { minted: 0, transactions: [], problems, warnings }, "");
  throw new UserError(`Nothing was minted. ${describeCure(sheet)}`);
}

/** The cards exist by now, so a receipt that can't be written is no reason to fail. */
async function saveReceipt(
  sheet: Sheet,
  job: Job,
  options: MintOptions,
): Promise<string | undefined> {
  const csv = writeReceipt(sheet.rows, job);
  try {
    if (options.receipt) {
      await writeFile(options.receipt, csv);
      return resolve(options.receipt);
    }
    const name = `${options.collection}-${job.key.slice(2, 10)}.csv`;
    const file = join(await openDataFolder(options.dataDir), "receipts", name);
    await writeAtomically(file, csv);
    return file;
  } catch (error) {
    progress(
      `The receipt could not be saved: ${explainError(error)}\n` +
        "For another, run this again with --receipt FILE and without --again.",
    );
    return undefined;
  }
}

function describeOutcome({ minted, transactions }: MintOutcome): string {
  return transactions.length === 0
    ? "This sheet is already minted. To mint it anew, add --again."
    : `Minted ${countOf(minted, "card")} in ${countOf(transactions.length, "transaction")}.`;
}

export async function mintSheet(
  file: string,
  collection: Address,
  options: MintOptions,
): Promise<void> {
  if (options.receipt && resolve(options.receipt) === resolve(file)) {
    throw new UserError(
      "--receipt names the sheet itself, which would be lost. Choose another file.",
    );
  }
  const sheet = await loadGoodSheet(file, options);
  const connection = await openCollection(options, collection);
  const { client, chain } = connection;
  const signer = signerFor(connection);
  const account = signer.account.address;
  const request = { ...sheet, collection, account, again: options.again };

  // Planned before the wait, so that an `--again` whose last batch is pending stays in its round.
  let plan = await planMint(client, request);
  if (await waitUntilIdle(client, account, () => progress("Waiting for an earlier transaction…"))) {
    plan = await planMint(client, following(request, plan.job));
  }
  const preview = previewMint(sheet.rows, plan);
  const contracts = await warnOfContracts(client, plan.job.due);
  const onChain = warnOfChains(sheet.chainMarks, chain.id).concat(contracts);
  const ofPacks = await warnOfPacks(connection, options.dataDir, {
    collection,
    cards: preview.cards,
  });
  const lines = [...listFindings("Warnings", onChain), ...describePreview(preview, chain)];
  for (const line of [...lines, ...ofPacks]) progress(line);
  const refusals = refusalsOf(preview);
  if (refusals.length > 0) throw new UserError(`Nothing was minted. ${refusals.join(" ")}`);
  if (preview.transactions > 0 && !options.yes) {
    await confirm(`Mint ${describeWork(preview)} on ${chain.name}? It can't be undone.`);
  }

  const outcome = await runMint({ client, signer, request, onStep: showStep }, plan).catch(
    (cause: unknown) => {
      const cure = "Run the same command again to go on: no card will be minted twice.";
      throw new UserError(`${explainError(cause)} ${cure}`, { cause });
    },
  );
  const { minted, transactions, job } = outcome;
  const receipt = await saveReceipt(sheet, job, options);
  const message = describeOutcome(outcome);
  const alreadyMinted = countCards(sheet.rows) - minted;
  const { leftOut } = preview;
  const warnings = sheet.warnings.concat(onChain);
  if (options.json) progress(message);
  printResult(
    options,
    {
      minted,
      transactions,
      alreadyMinted,
      leftOut,
      declined: sheet.declined,
      problems: sheet.problems,
      warnings,
      receipt,
      message,
    },
    receipt ? `${message}\nReceipt: ${receipt}` : message,
  );
}
