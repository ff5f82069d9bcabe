import assert from "node:assert/strict";
import { test } from "node:test";
import { readAddressList } from "#lib/sheets/read-address-list.ts";
import { assertFindings, member, read } from "./support.ts";

const [ann, ben] = [member(1), member(2)];
const name = "Guest";
const linesOf = (items: { line: number }[]) => items.map(({ line }) => line);
const listOf = (heading: string, good: string, bad: string) =>
  `${heading},wallet\n${good},${ann}\n${bad},${ben}`;

test("those who declined are named, and get a card only on purpose", async () => {
  for (const [heading, good, bad] of [
    ["approval_status", "approved", "declined"],
    ["approval_status", "approved", "pending_approval"],
    ["Attendee Status", "Checked In", "Not Attending"],
    ["Order status", "Paid", "Cancelled by buyer"],
    ["Membership status", "Active", "Lapsed"],
    ["RSVP", "Yes", "No"],
    ["Will you attend?", "TRUE", "FALSE"],
    ["Cancelled", "no", "yes"],
    ["cancelled_at", "", "2026-03-01T10:00:00Z"],
    ["is_refunded", "0", "1"],
    ["Notes", "vegan", "refunded"],
    ["Statut", "Validé", "Annulé"],
    ["참석 여부", "참석", "불참"],
    ["出欠", "出席", "欠席"],
    ["状态", "已付款", "已取消"],
  ]) {
    const file = listOf(heading, good, bad);
    const outcomes = [];
    for (const declined of [undefined, "skip", "mint"]) {
      const sheet = await read(file, { name, declined });
      assertFindings(sheet.declined, [[3, new RegExp(bad)]]);
      outcomes.push([sheet.rows, sheet.problems, sheet.warnings].map(linesOf));
    }
    assert.deepEqual(
      outcomes,
      [
        [[2], [3], []],
        [[2], [], []],
        [[2, 3], [], [3]],
      ],
      heading,
    );
    assertFindings((await readAddressList(file)).warnings, [[3, /may not be due/]]);
  }
});

test("a no to another question is no refusal", async () => {
  for (const heading of ["Vegetarian", "Country", "Newsletter status", "Attended before"]) {
    assert.deepEqual((await read(listOf(heading, "SE", "NO"), { name })).declined, []);
  }
});

test("leaving everyone out is not a finished job", async () => {
  const sheet = await read(listOf("RSVP", "No", "No"), { name, declined: "skip" });
  assertFindings(sheet.problems, [[1, /nothing to mint/]]);
});

test("for invitations, rows without an address are kept with all their cells", async () => {
  const file = `email,wallet,qty\na@example.org,${ann},1\nb@example.org,,2\nc@example.org,ask later,1\nd@example.org,Ox12,1`;
  const { rows, unaddressed, problems } = await read(file, { name, invites: true });
  assert.deepEqual([rows, unaddressed, problems].map(linesOf), [[2], [3, 4], [5]]);
  assert.deepEqual(
    [unaddressed[0].quantity, unaddressed[0].record.cells],
    [2, ["b@example.org", "", "2"]],
  );
});

test("a list with no address at all has its header found", async () => {
  for (const [file, lines] of [
    ["First name,Last name,Email\nAnn,Lee,a@example.org", [2]],
    ["Chess club\n\nE-mail\na@example.org\nb@example.org", [4, 5]],
    ["a@example.org\nb@example.org", [1, 2]],
    ["Recipient,Address,Email\nAnn,1 High St,a@example.org", [2]],
  ]) {
    const { unaddressed, problems } = await read(file, { name, invites: true });
    assert.deepEqual([linesOf(unaddressed), problems], [lines, []], file);
  }
});

test("a ragged list with no address and no known heading keeps its columns", async () => {
  const file =
    'Email,link,Note\nann@example.org,https://ann.example,=1+1\nbo@example.org,,"a,""b""\nç"';
  const { header, body } = await read(file, { name, invites: true });
  assert.deepEqual(
    [header, ...body].map(({ cells }) => cells.length),
    [3, 3, 3],
  );
});
