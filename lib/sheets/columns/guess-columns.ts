import type { Layout } from "../find-header.ts";
import { FIELDS, rankFor, traitOf } from "../headings.ts";
import { assign, type Column, type Given, isAllOnes, type Kind, listColumns } from "./column.ts";
import { guessRecipient } from "./guess-recipient.ts";
import { LEVEL_OR_QUANTITY } from "./question-numbers.ts";

const ADD_HEADER = "Add a header row to be sure.";

function guessFromHeadings(columns: Column[]): void {
  for (const field of FIELDS.filter((field) => field !== "recipient")) {
    const rankOf = ({ heading }: Column): number => rankFor(field, heading);
    const rivals = columns.filter(
      (column) => column.role === "ignore" && rankOf(column) < Infinity,
    );
    const best = Math.min(...rivals.map(rankOf));
    assign(
      field,
      rivals.filter((column) => rankOf(column) === best),
    );
  }
  for (const column of columns) {
    if (column.role === "ignore" && traitOf(column.heading)) column.role = "trait";
  }
}

function guessNumbers(layout: Layout, columns: Column[]): void {
  const numbers = columns.filter(({ kind }) => kind === "number");
  const [first, second] = numbers;
  const order = columns.map(({ kind }) => kind).join();
  if (!first || numbers.every((column) => isAllOnes(layout, column))) return;

  if (second && order === "address,text,number,number") {
    first.role = "level";
    second.role = "quantity";
    first.caution = `${first.heading} was read as the level and ${second.heading} as the quantity, as in the template. ${ADD_HEADER}`;
  } else if (order === "address,number") {
    first.role = "quantity";
    first.caution = `${first.heading} was read as the quantity, as in an airdrop list. ${ADD_HEADER}`;
  } else {
    for (const column of numbers) column.doubt = LEVEL_OR_QUANTITY;
  }
}

function guessFromContent(layout: Layout, columns: Column[]): void {
  const ofKind = (kind: Kind): Column[] => columns.filter((column) => column.kind === kind);
  assign("recipient", ofKind(ofKind("address").length > 0 ? "address" : "hash"));
  assign("name", ofKind("text"));
  guessNumbers(layout, columns);
}

/** What each column seems to hold. Whatever isn't recognised is ignored, and never published. */
export function guessColumns(layout: Layout, given: Given): Column[] {
  const columns = listColumns(layout);
  if (layout.header) {
    guessRecipient(layout, columns, given);
    guessFromHeadings(columns);
  } else {
    guessFromContent(layout, columns);
  }
  return columns;
}
