import type { Address, PublicClient } from "viem";
import { countOf } from "#lib/base/format/count.ts";
import { countCards, recipientsOf, type SheetRow } from "#lib/sheets/read-row.ts";
import { type Finding, quote } from "#lib/sheets/table.ts";
import type { MintPlan } from "./plan-mint.ts";
import { findContracts } from "./probe-recipients.ts";

/** What the page and the command tell the issuer before anything is sent. */
export interface MintPreview {
  /** Still to be minted. */
  cards: number;
  recipients: number;
  /** Of the sheet's cards, those that their recipients have, from this job or another. */
  alreadyMinted: number;
  /** The rows that are passed over, in whole or in part. */
  leftOut: Finding[];
  isResuming: boolean;
  designs: number;
  replacedDesigns: number;
  transactions: number;
  gas: number;
  fee: bigint;
  balance?: bigint;
  room?: bigint;
  obstacles: string[];
}

function describeLeftOut({ line, recipient, name, quantity }: SheetRow): Finding {
  const cards = countOf(quantity, "card is", "cards are");
  return { line, message: `${recipient} already got ${quote(name)}, so ${cards} left out.` };
}

export function previewMint(rows: readonly SheetRow[], plan: MintPlan): MintPreview {
  const { job, designs, steps, fee, balance, room, obstacles } = plan;
  const cards = countCards(job.due);
  return {
    cards,
    recipients: recipientsOf(job.due).length,
    alreadyMinted: countCards(rows) - cards,
    leftOut: job.leftOut.map(describeLeftOut),
    isResuming: job.position > 0 && cards > 0,
    designs: designs.length,
    replacedDesigns: designs.filter(({ replaces }) => replaces).length,
    transactions: steps.length,
    gas: steps.reduce((sum, { gas }) => sum + gas, 0),
    fee,
    balance,
    room,
    obstacles,
  };
}

/** "1,000 cards and 2 designs". */
export function describeWork({ cards, designs }: MintPreview): string {
  return [cards > 0 && countOf(cards, "card"), designs > 0 && countOf(designs, "design")]
    .filter(Boolean)
    .join(" and ");
}

/** Minting calls no receiver hook, so nothing on chain stops a card from being stranded. */
export async function warnOfContracts(
  client: PublicClient,
  rows: readonly { line: number; recipient: Address }[],
): Promise<Finding[]> {
  const contracts = await findContracts(client, recipientsOf(rows));
  return rows
    .filter(({ recipient }) => contracts.has(recipient))
    .map(({ line, recipient }) => ({
      line,
      message:
        `${recipient} is a contract. Unless it was built to hold cards, as a shared wallet is, ` +
        "they will be stuck there.",
    }));
}
