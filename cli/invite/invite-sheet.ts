import { countOf } from "#lib/base/format/count.ts";
import { UserError } from "#lib/base/user-error.ts";
import { draftInvitations, type SheetDraft } from "#lib/rewards/invitations/draft-invitations.ts";
import { warnOfOtherMailings } from "#lib/rewards/invitations/other-mailings.ts";
import { linksOf, readRoster, type Roster, withoutLinks } from "#lib/rewards/invitations/roster.ts";
import type { Sheet } from "#lib/sheets/sheet.ts";
import { describeCure, describeSheet, listFindings } from "../mint/describe.ts";
import { loadTable, sheetFrom } from "../mint/load-sheet.ts";
import { printResult, progress } from "../output.ts";
import { deliver } from "./deliver.ts";
import { openDesk } from "./open-desk.ts";
import type { InviteOptions } from "./options.ts";
import { checkSuperseded, openOutFile } from "./out-file.ts";
import { report } from "./report.ts";

/** A file of links may itself be the sheet, with rows added to it. */
async function loadGoodSheet(file: string, options: InviteOptions): Promise<[Sheet, Roster?]> {
  const table = await loadTable(file, options);
  const sheet = sheetFrom(withoutLinks(table), file, { ...options, invites: true });
  for (const line of describeSheet(sheet)) progress(line);
  const { problems, warnings, rows, unaddressed } = sheet;
  const canSkip = options.skipProblems && rows.length + unaddressed.length > 0;
  if (problems.length === 0 || canSkip) return [sheet, readRoster(table)];

  if (options.json)
    printResult(options, { invitations: [], transactions: [], problems, warnings }, "");
  throw new UserError(`Nobody was invited. ${describeCure(sheet)}`);
}

/** The file at `--out` if it has all the sheet's own links, as it does when a run is repeated. */
function newerOf(own?: Roster, saved?: Roster): Roster | undefined {
  if (!own || !saved) return own ?? saved;
  const secrets = new Set(linksOf(saved).map(({ secret }) => secret));
  return linksOf(own).every(({ secret }) => secrets.has(secret)) ? saved : own;
}

function refusalsOf({ changed, obstacles, orders, survey }: SheetDraft): string[] {
  const rows = countOf(changed.length, "row names", "rows name");
  return [
    changed.length > 0 &&
      `${rows} another card than before. Add --replace-changed to send new links, or choose another --out to give these cards as well.`,
    orders.size + survey.standings.length === 0 && "Every row has an address. Use `keepsake mint`.",
    ...obstacles,
  ].filter((refusal) => refusal !== false);
}

/** Links are drawn at random when they are made, so a dry run has none to show. */
function reportDryRun(
  rows: { line: number; name: string; level: number; quantity: number }[],
  options: InviteOptions,
  fields: object,
): void {
  const invitations = rows.map(({ line, name, level, quantity }) => ({
    line,
    name,
    level,
    quantity,
    link: null,
  }));
  const message = `This would make ${countOf(rows.length, "link")}. Nothing was saved or sent.`;
  printResult(options, { invitations, transactions: [], ...fields }, message);
}

export async function inviteSheet(file: string, options: InviteOptions): Promise<void> {
  const { collection, site, skipAddressed, dryRun } = options;
  if (!dryRun && !(collection && site && options.out)) {
    throw new UserError("Give --collection, --site and --out, or check the sheet with --dry-run.");
  }
  const [sheet, own] = await loadGoodSheet(file, options);
  const { problems } = sheet;
  if (sheet.rows.length > 0 && !skipAddressed) {
    progress(
      `${countOf(sheet.rows.length, "row has an address, and gets", "rows have addresses, and get")} a link too. To mint those instead, add --skip-addressed.`,
    );
  }
  if (!collection) {
    const rows = [...(skipAddressed ? [] : sheet.rows), ...sheet.unaddressed].sort(
      (a, b) => a.line - b.line,
    );
    return reportDryRun(rows, options, { problems, warnings: sheet.warnings });
  }

  const out = options.out === undefined ? undefined : await openOutFile(options.out);
  const desk = await openDesk(collection, options);
  const earlier = newerOf(own, out?.roster);
  if (earlier && out) await checkSuperseded(desk, out, earlier);
  const draft = await draftInvitations(desk.client, {
    place: desk.place,
    site: site ?? "",
    sheet,
    earlier,
    skipsAddressed: skipAddressed,
    replacesChanged: options.replaceChanged,
  }).catch((cause: unknown) => {
    if (!(cause instanceof UserError) || own || !out?.roster) throw cause;
    throw new UserError(`${cause.message} ${out.path} is left as it is. Choose another --out.`, {
      cause,
    });
  });
  const others = await warnOfOtherMailings(desk.client, draft);
  const findings = [
    ...listFindings("Warnings", draft.warnings),
    ...listFindings("Changed", draft.changed),
  ];
  for (const line of findings) progress(line);
  if (others) progress(`${others} If so, stop, and give that file as --out.`);
  const refusals = refusalsOf(draft);
  if (refusals.length > 0) throw new UserError(`Nobody was invited. ${refusals.join(" ")}`);

  const fields = {
    invited: draft.orders.size,
    problems,
    warnings: [...sheet.warnings, ...draft.warnings],
  };
  if (dryRun || !out) {
    return reportDryRun(
      [...draft.orders].map(([{ line }, order]) => ({ ...order, line })),
      options,
      fields,
    );
  }
  const outcome = await deliver(desk, draft, out, options);
  const made =
    draft.orders.size > 0
      ? `Made ${countOf(draft.orders.size, "link")}.`
      : "Every row had its link already.";
  await report(desk, outcome, options, [made], { ...fields, out: out.path });
}
