import { type Command, InvalidArgumentError, Option } from "commander";
import type { Address } from "viem";
import { DECLINED_CHOICES, type DeclinedChoice } from "#lib/sheets/declined.ts";
import { ROLES } from "#lib/sheets/headings.ts";
import type { Choice } from "#lib/sheets/map-columns.ts";

export interface SheetFlags {
  collection?: Address;
  name?: string;
  to?: Address;
  column?: Choice[];
  tab?: string;
  encoding?: string;
  declined?: DeclinedChoice;
  images?: string;
  skipProblems?: boolean;
}

/** Collects each `--column HEADING=ROLE` for commander. */
function columnArgument(text: string, earlier: Choice[] = []): Choice[] {
  const split = text.lastIndexOf("=");
  const typed = text.slice(split + 1).trim();
  const role = ROLES.find((known) => known === typed.toLowerCase());
  if (split < 1 || !role) {
    throw new InvalidArgumentError(`Write a heading, "=", and one of: ${ROLES.join(", ")}.`);
  }
  return [...earlier, [text.slice(0, split), role]];
}

/** For what a file leaves open about how to read it. */
export function withTableFlags(command: Command): Command {
  return command
    .option("--tab <name>", "the workbook's tab to read")
    .option("--encoding <name>", "a text file's code page, such as euc-kr or shift_jis");
}

/** The same, and for what its columns leave open. */
export function withListFlags(command: Command): Command {
  return withTableFlags(command).option(
    "--column <heading=role>",
    "say what a column holds (repeatable)",
    columnArgument,
  );
}

/** The file, and a flag for each question that the reader may ask of it. */
export function withSheetFlags(command: Command): Command {
  const declined = new Option(
    "--declined <choice>",
    "what to do with those who declined or cancelled",
  );
  return withListFlags(command)
    .argument("<file>", "a CSV, TSV, JSON, .xlsx, .ods or .xls file, or a plain list")
    .option("--name <name>", "the card's name, for rows that have none")
    .addOption(declined.choices(DECLINED_CHOICES))
    .option(
      "--images <folder>",
      "where the pictures are (default: beside the sheet, or in images/)",
    )
    .option("--skip-problems", "leave out the rows that have problems");
}
