import type { Address } from "viem";
import { countOf } from "#lib/base/format/count.ts";
import type { Sheet } from "#lib/sheets/read-sheet.ts";
import type { Call, TransactionPlan } from "#lib/chain/transactions/plan.ts";
import type { MintPreview } from "./preview-mint.ts";

/** "Mint 1,000 cards", "Set 2 designs". */
export function describeAction(
  work: Pick<MintPreview, "cards" | "designs" | "isResuming">,
): string {
  const { cards, designs, isResuming } = work;
  if (cards === 0) return `Set ${countOf(designs, "design")}`;
  return `Mint ${countOf(cards, isResuming ? "more card" : "card")}`;
}

/** A sheet's job, as the app's transaction flow takes it. */
export function toTransactionPlan(
  collection: Address,
  sheet: Sheet,
  preview: MintPreview,
  calls: Call[],
): TransactionPlan {
  const { cards, recipients, designs, replacedDesigns, leftOut } = preview;
  const sentences = (...cases: [count: number, sentence: string][]): string[] =>
    cases.filter(([count]) => count > 0).map(([, sentence]) => sentence);

  return {
    title: describeAction(preview),
    action: cards > 0 ? "Mint" : "Save",
    effects: sentences(
      [
        cards,
        `${countOf(recipients, "recipient gets", "recipients get")} ${countOf(cards, "card")}.`,
      ],
      [designs, `${countOf(designs, "design is", "designs are")} stored on the public chain.`],
      [leftOut.length, `Left out, as minted before: ${countOf(leftOut.length, "row")}.`],
      [calls.length - 1, "You can stop at any step, and go on later with the same sheet."],
    ),
    warnings: sentences(
      [
        sheet.problems.length,
        `Left out for their problems: ${countOf(sheet.problems.length, "row")}.`,
      ],
      [
        replacedDesigns,
        `This changes ${countOf(replacedDesigns, "design")} that the collection has.`,
      ],
    ),
    mints: { collection, cards },
    calls,
    done: cards > 0 ? `Minted ${countOf(cards, "card")}.` : "The designs are saved.",
  };
}
