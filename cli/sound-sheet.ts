import { countOf } from "#lib/base/format/count.ts";
import { UserError } from "#lib/base/user-error.ts";
import { type Finding, quote } from "#lib/sheets/table.ts";
import { listFindings } from "./mint/describe.ts";
import type { SharedOptions } from "./options.ts";
import { printResult, progress } from "./output.ts";

interface Findings {
  problems: Finding[];
  warnings: Finding[];
  ignoredColumns?: string[];
}

/** For a sheet that is used whole or not at all: tells what was found, and throws at any problem. */
export function requireSoundSheet(
  { problems, warnings, ignoredColumns = [] }: Findings,
  options: SharedOptions,
): void {
  const ignored = ignoredColumns.map(quote).join(", ");
  const lines = [
    ...(ignored ? [`Ignored, and never published: ${ignored}.`] : []),
    ...listFindings("Warnings", warnings),
    ...listFindings("Problems", problems, Infinity),
  ];
  for (const line of lines) progress(line);
  if (problems.length === 0) return;

  if (options.json) printResult(options, { transactions: [], problems, warnings }, "");
  throw new UserError(
    `Nothing was sent. Mend ${countOf(problems.length, "problem")} in the sheet.`,
  );
}
