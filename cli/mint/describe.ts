import type { Chain } from "viem";
import { formatCoins } from "#lib/base/format/amount.ts";
import { countOf, formatNumber } from "#lib/base/format/count.ts";
import { describeWork, type MintPreview } from "#lib/issuer/minting/preview-mint.ts";
import { columnLetters } from "#lib/sheets/columns/column.ts";
import { countCards, recipientsOf } from "#lib/sheets/read-row.ts";
import type { Sheet } from "#lib/sheets/read-sheet.ts";
import { type Finding, quote } from "#lib/sheets/table.ts";

/** Problems are all listed; of the rest, a terminal shows this many and `--json` all. */
const MAX_LISTED = 20;

export function listFindings(title: string, findings: Finding[], most = MAX_LISTED): string[] {
  if (findings.length === 0) return [];
  const lines = findings.slice(0, most).map(({ line, message }) => `  Line ${line}: ${message}`);
  const more =
    findings.length > most ? [`  And ${formatNumber(findings.length - most)} more.`] : [];
  return [`${title}:`, ...lines, ...more];
}

export function ignoredColumns({ columns }: Sheet): string[] {
  return columns
    .filter(({ role, doubt }) => role === "ignore" && !doubt)
    .map(({ heading }) => heading);
}

export function describeSheet(sheet: Sheet): string[] {
  const { columns, rows, unaddressed, notes, warnings, problems } = sheet;
  const named = new Set([...problems, ...warnings]);
  const skipped = sheet.declined.filter((finding) => !named.has(finding));
  const used = columns
    .filter(({ role }) => role !== "ignore")
    .map(({ heading, role }) => `${quote(heading)} as ${role}`);
  const ignored = ignoredColumns(sheet).map(quote);
  const all = [...rows, ...unaddressed];
  const people = [
    rows.length > 0 || unaddressed.length === 0
      ? countOf(recipientsOf(rows).length, "recipient")
      : [],
    unaddressed.length > 0
      ? `${countOf(unaddressed.length, "person", "people")} with no address`
      : [],
  ].flat();
  const totals =
    `${countOf(all.length, problems.length > 0 ? "good row" : "row")}: ` +
    `${countOf(countCards(all), "card")} for ${people.join(" and ")}.`;
  return [
    ...notes,
    ...(used.length > 0 ? [`Columns: ${used.join(", ")}.`] : []),
    ...(ignored.length > 0 ? [`Ignored, and never published: ${ignored.join(", ")}.`] : []),
    ...(sheet.isUnclear ? [] : [totals]),
    ...listFindings("Left out by --declined skip", skipped),
    ...listFindings("Warnings", warnings),
    ...listFindings("Problems", problems, Infinity),
  ];
}

function suggestFlags({ columns, encoding }: Sheet): string {
  const { index = 0, doubt } = columns.find((column) => column.doubt) ?? {};
  const answers = doubt && [...doubt.fields, "ignore"];
  const flags = answers?.map((role) => `--column ${columnLetters(index)}=${role}`);
  const others = flags?.join(" or ") ?? "--name, --to, --column or --tab";
  return encoding?.isGuess ? `--encoding NAME, or ${others}` : others;
}

/** What to do about a sheet's problems, in terms of the command's flags. */
export function describeCure(sheet: Sheet): string {
  if (sheet.isUnclear)
    return `The sheet is unclear. Mend it, or settle it with ${suggestFlags(sheet)}.`;

  const declined = new Set(sheet.declined);
  const open = sheet.problems.filter((problem) => declined.has(problem)).length;
  const bad = sheet.problems.length - open;
  const cures = [
    open > 0 &&
      `${countOf(open, "person", "people")} may not be due a card. ` +
        "Leave them out with --declined skip, or include them with --declined mint.",
    bad > 0 &&
      `${countOf(bad, "row has", "rows have")} problems. ` +
        "Mend them, or leave those rows out with --skip-problems.",
  ];
  return cures.filter(Boolean).join(" ");
}

export function describePreview(preview: MintPreview, { nativeCurrency }: Chain): string[] {
  const { alreadyMinted, isResuming, leftOut, replacedDesigns, transactions } = preview;
  const { fee, balance, room } = preview;
  const coins = (wei: bigint): string => formatCoins(wei, nativeCurrency);
  const lines = listFindings("Left out (--again mints the whole sheet anew)", leftOut);
  if (transactions === 0) return lines;

  if (isResuming) lines.push(`Resuming: ${countOf(alreadyMinted, "card")} minted before.`);
  if (replacedDesigns > 0) {
    lines.push(`This changes ${countOf(replacedDesigns, "design")} that the collection has.`);
  }
  lines.push(
    `To do: ${describeWork(preview)}, in ${countOf(transactions, "transaction")}.`,
    `Cost: about ${coins(fee)}.${balance === undefined ? "" : ` The account has ${coins(balance)}.`}`,
    room === undefined
      ? "There is no supply cap."
      : `The cap has room for ${countOf(room, "card")}.`,
  );
  return lines;
}

/** All that stands in the way, the balance included. */
export function refusalsOf({ obstacles, balance, fee }: MintPreview): string[] {
  const isShort = balance !== undefined && balance < fee;
  return isShort
    ? [...obstacles, "The account has too little to pay for it. Add funds."]
    : obstacles;
}
