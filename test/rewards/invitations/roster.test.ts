import assert from "node:assert/strict";
import { test } from "node:test";
import * as XLSX from "@e965/xlsx";
import * as fc from "fast-check";
import { issueLinks } from "#lib/rewards/invitations/issue-links.ts";
import { mergeSheet } from "#lib/rewards/invitations/merge-sheet.ts";
import {
  linksOf,
  type Roster,
  withoutLinks,
  writeRoster,
} from "#lib/rewards/invitations/roster.ts";
import { readTable } from "#lib/sheets/read-table.ts";
import { NOWHERE, rosterIn, sheetOf, SITE } from "./support.ts";

const HEADER = "Person,Email,Phone,Joined,Level";
const ANN = "Ann Lee,ann@example.org,0301234,2024-03-01,1";
const BO = "Bo Kim,bo@example.org,+4930555,2024-04-01,2";
const CY = "Cy Roe,cy@example.org,0307777,2025-01-09,1";

const csv = (...rows: string[]) => [HEADER, ...rows].join("\n");

async function invite(text: string): Promise<Roster> {
  const { headings, members } = mergeSheet(await sheetOf(text, "Member"));
  const links = await issueLinks(
    NOWHERE,
    members.flatMap(({ offer }) => offer ?? []),
  );
  assert.equal(links.length, members.length);
  const entries = members.map(({ line, cells }, at) => ({ line, cells, link: links[at] }));
  return { site: SITE, collection: NOWHERE.collection, headings, entries };
}

/** For each row of the sheet, which of the earlier links it keeps; -1 for none. */
async function kept(text: string, earlier: Roster): Promise<number[]> {
  const { members } = mergeSheet(await sheetOf(text, "Member"), earlier);
  return members.map(({ link }) => linksOf(earlier).findIndex((old) => old === link));
}

const roster = await invite(csv(ANN, BO, CY));

test("rows keep their links in any order, among any new rows, twins included", async () => {
  const rows = [ANN, BO, BO, CY];
  const earlier = await invite(csv(...rows));
  const added = [BO, "Di Poe,di@example.org,0301234,2024-03-01,1"];
  const shuffled = fc.shuffledSubarray([...rows, ...added], { minLength: 6 });
  const property = fc.asyncProperty(shuffled, async (now) => {
    const places = await kept(csv(...now), earlier);
    assert.deepEqual(places.toSorted(), [-1, -1, 0, 1, 2, 3]);
    places.forEach((place, at) => place < 0 || assert.equal(rows[place], now[at]));
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

test("a corrected row keeps its link, and another person doesn't inherit one", async () => {
  const corrections = [
    ["Bo Kim", "Bo Kimm"],
    ["bo@", "b.kim@"],
    ["+4930555", ""],
    [/2$/, "3"],
  ] as const;
  for (const [was, is] of corrections) {
    assert.deepEqual(await kept(csv(CY, BO.replace(was, is), ANN), roster), [2, 1, 0]);
  }
  const successor = BO.replace("Bo Kim,bo@", "Di Poe,di@");
  const { members, departed } = mergeSheet(
    await sheetOf(csv(ANN, successor, CY), "Member"),
    roster,
  );
  assert.equal(members[1]?.link, undefined);
  assert.deepEqual(
    departed.map(({ link }) => link),
    [linksOf(roster)[1]],
  );
});

test("a family that shares an email keeps its links apart", async () => {
  const [mother, son] = [ANN, ANN.replace("Ann", "Al")];
  assert.deepEqual(
    await kept(csv(ANN.replace("Ann", "Amy"), son, mother), await invite(csv(mother, son))),
    [-1, 1, 0],
  );
});

test("columns may be added, moved or renamed", async () => {
  const moved =
    "Note,Email,Person,Level,Joined,Phone\nhi,bo@example.org,Bo Kim,2,2024-04-01,+4930555";
  assert.deepEqual(await kept(moved, roster), [1]);
  assert.deepEqual(await kept(csv(BO, ANN).replace("Email", "E-mail"), roster), [1, 0]);
});

test("another sheet is refused, however alike", async () => {
  const others = csv(ANN, BO, CY).replaceAll("example.org", "example.net");
  await assert.rejects(kept(others, roster), /another sheet's/);
  await assert.rejects(kept("Email\nann@example.org", roster), /column “Person”/);
});

test("the file survives a spreadsheet, which rewrites its numbers and dates", async () => {
  const book = XLSX.read(writeRoster(roster).replace("'+", "+"), {
    type: "string",
    dateNF: "m/d/yy",
  });
  const tab = book.Sheets[book.SheetNames[0] ?? ""] ?? {};
  for (const cell of Object.values(tab)) if (cell.t === "n") delete cell.w;
  const saved = [
    XLSX.write(book, { type: "buffer", bookType: "xlsx" }),
    XLSX.utils.sheet_to_csv(tab, { FS: ";", RS: "\r\n" }),
    Buffer.from(`\uFEFF${XLSX.utils.sheet_to_csv(tab, { FS: "\t" })}`, "utf16le"),
  ];
  for (const file of saved) {
    const again = await rosterIn(file);
    assert.equal(again.entries[0]?.cells[2], "301234");
    assert.deepEqual(linksOf(again), linksOf(roster));
    assert.deepEqual(await kept(csv(CY, ANN, BO), again), [2, 0, 1]);
  }
});

test("members' text stays text, and a column of theirs named link stays theirs", async () => {
  const made = await invite(
    'Email,link,Note\nann@example.org,https://ann.example,=1+1\nbo@example.org,,"a,""b""\nç"',
  );
  const file = writeRoster(made);
  assert.match(
    file,
    /^\uFEFFEmail,link B,Note,link\nann@example.org,https:\/\/ann.example,'=1\+1,https:/,
  );
  assert.deepEqual(await rosterIn(file), made);
});

test("a file of links is read as its sheet, without the addresses that claimed", async () => {
  const file = writeRoster(roster, []).replace(/,,\n/, `,claimed,${NOWHERE.contract}\n`);
  assert.match(file, /,link,link status,claimed by\n/);
  const { header, records } = withoutLinks(await readTable(file));
  assert.deepEqual([header?.cells.join(), records[0]?.cells.join()], [HEADER, ANN]);
});

test("a link that is damaged, repeated or foreign is named by its line", async () => {
  const lines = writeRoster(roster).trim().split("\n");
  const withLast = (line = "") => rosterIn([...lines.slice(0, 3), line].join("\n"));
  await assert.rejects(withLast(lines[3]?.slice(0, -1)), /line 4 .* damaged/);
  await assert.rejects(withLast(lines[1]), /line 4 .* same invitation as that on line 2/);
  await assert.rejects(
    withLast(lines[3]?.replace(NOWHERE.collection, NOWHERE.contract)),
    /line 4 .* another collection/,
  );
});
