import type { Address } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { planMint } from "#lib/issuer/minting/plan-mint.ts";
import {
  type MintPreview,
  previewMint,
  warnOfContracts,
} from "#lib/issuer/minting/preview-mint.ts";
import { warnOfChains } from "#lib/sheets/prefixes.ts";
import type { Sheet } from "#lib/sheets/read-sheet.ts";
import { signerFor } from "../connect.ts";
import { printResult } from "../output.ts";
import { warnOfPacks } from "../warn-of-packs.ts";
import {
  describeCure,
  describePreview,
  describeSheet,
  ignoredColumns,
  refusalsOf,
} from "./describe.ts";
import { loadSheet } from "./load-sheet.ts";
import type { MintOptions } from "./mint-sheet.ts";
import { openCollection } from "./open-collection.ts";

/** A dry run needs no key, but with one it checks the account's role and balance too. */
async function previewOnChain(sheet: Sheet, collection: Address, options: MintOptions) {
  const connection = await openCollection(options, collection);
  const { client, chain, isLocalChain } = connection;
  const canSign = isLocalChain || process.env.KEEPSAKE_PRIVATE_KEY;
  const account = canSign ? signerFor(connection).account.address : undefined;
  const plan = await planMint(client, { ...sheet, collection, account, again: options.again });
  const preview = previewMint(sheet.rows, plan);
  const ofPacks = await warnOfPacks(connection, options.dataDir, {
    collection,
    cards: preview.cards,
  });
  const lines = [...describePreview(preview, chain), ...ofPacks];
  if (preview.transactions === 0) lines.push("This sheet is already minted.");
  return {
    preview: { ...preview, warnings: ofPacks },
    lines,
    chainId: chain.id,
    warnings: await warnOfContracts(client, plan.job.due),
  };
}

function toJson(sheet: Sheet, preview?: MintPreview): object {
  const { rows, problems, warnings, declined, notes, encoding, columns, designs } = sheet;
  return {
    rows: rows.map(({ recipient, name, level, quantity }) => ({
      recipient,
      name,
      level,
      quantity,
    })),
    problems,
    warnings,
    declined,
    notes,
    encoding,
    columns: columns.map(({ heading, role }) => ({ heading, role })),
    ignoredColumns: ignoredColumns(sheet),
    designs: designs.map(({ name, description, traits, image }) => ({
      name,
      description,
      traits,
      image,
    })),
    preview,
  };
}

export async function dryRun(file: string, options: MintOptions): Promise<void> {
  const read = await loadSheet(file, options).catch((error: unknown) => {
    // A file that can't be read at all still gets an answer in the usual shape.
    if (options.json && error instanceof UserError) {
      const problems = [{ line: 1, message: error.message }];
      printResult(options, { rows: [], problems, warnings: [] }, "");
    }
    throw error;
  });

  const { collection, skipProblems } = options;
  const onChain =
    collection && read.rows.length > 0
      ? await previewOnChain(read, collection, options)
      : undefined;
  const chains = warnOfChains(read.chainMarks, onChain?.chainId);
  const sheet = { ...read, warnings: read.warnings.concat(chains, onChain?.warnings ?? []) };
  const text = [...describeSheet(sheet), ...(onChain?.lines ?? [])].join("\n");
  printResult(options, toJson(sheet, onChain?.preview), text);

  if (sheet.problems.length > 0 && (!skipProblems || sheet.rows.length === 0)) {
    throw new UserError(describeCure(sheet));
  }
  const refusals = onChain ? refusalsOf(onChain.preview) : [];
  if (refusals.length > 0) throw new UserError(refusals.join(" "));
}
