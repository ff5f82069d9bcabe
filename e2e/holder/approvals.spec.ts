import type { Page } from "@playwright/test";
import { zeroAddress } from "viem";
import { accountPath, cardPath } from "#lib/site/paths.ts";
import { newAddress, newClub } from "../../test/holder/club.ts";
import { ANN, BOB, test } from "../support/holder.ts";
import {
  button,
  confirm,
  expect,
  expectUsable,
  itemsOf,
  PHONE,
  press,
  review,
  tabTo,
  tiles,
  transact,
  transactionDialog,
} from "../support/index.ts";

const approvalsPath = (account: string): string => `${accountPath(account)}/approvals`;
const rows = (page: Page) => itemsOf(page, "Approvals");

test("either kind is granted by keyboard at 375 px, but not to a filtered operator", async ({
  page,
  chain,
  wallet,
  club,
  ann,
  bob,
  visit,
}) => {
  const [market, banned] = [chain.deployment.factory, newAddress()];
  await club.mint("King", ann);
  await club.mint("Rook", ann);
  await club.block(banned);
  await page.setViewportSize(PHONE);
  await visit(approvalsPath(ann), ANN);
  const dialog = transactionDialog(page);

  await tabTo(button(page, "New approval"));
  await review(page, banned);
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("filters this address");
  await expectUsable(page);
  expect(wallet.prompts).toBe(0);
  await tabTo(page.getByLabel("Card", { exact: true }), "ArrowDown");
  await review(page, bob);
  await expect(dialog).toContainText("It can take this card");
  await confirm(page, "Approve");
  expect(await club.read.getApproved([1n])).toBe(bob);

  await tabTo(button(page, "New approval"));
  await expect(page.getByLabel("Who may move them")).toBeFocused();
  await page.keyboard.insertText(market);
  await tabTo(page.getByRole("radio", { name: "One card" }), "ArrowDown");
  await tabTo(button(page, "Review"));
  await expect(dialog).toContainText("the 2 cards you have there now, and every one you get later");
  await tabTo(button(dialog, "Approve"));
  await tabTo(button(dialog, "Done"));
  expect(await club.read.isApprovedForAll([ann, market])).toBe(true);

  await club.block(market);
  await expect(rows(page).filter({ hasText: "Rook #1" })).toHaveText(
    /Person's accountSince \d+ \w+ \d{4}/,
  );
  await expect(rows(page).filter({ hasText: "all cards" })).toHaveText(/ContractFiltered now/);
  await expectUsable(page);
});

test("one, several or all are revoked, and a transfer clears its own", async ({
  page,
  chain,
  wallet,
  club,
  ann,
  bob,
  visit,
}) => {
  const [other, market] = [await newClub(chain, "Go Club"), newAddress()];
  const cards = await club.mintMany(4, ann);
  for (const card of cards) await club.approve(card, ann, bob);
  await club.approveAll(ann, market);
  await other.approveAll(ann, market);
  await club.block(market);
  await visit(approvalsPath(ann), ANN);
  await expect(rows(page)).toHaveCount(6);

  for (const card of cards.slice(3)) await club.transfer(card, ann, bob);
  await expect(rows(page)).toHaveCount(5);

  await transact(page, /^Revoke .* #100$/, "Revoke");
  await expect(rows(page)).toHaveCount(4);

  await page.getByLabel(/^Select .* #101$/).check();
  await page.getByLabel(/^Select .* all cards in Chess Club$/).check();
  await transact(page, "Revoke 2 selected", "Revoke");
  await expect(rows(page)).toHaveCount(2);
  expect(await club.read.isApprovedForAll([ann, market])).toBe(false);

  await transact(page, "Revoke all", "Revoke");
  await expect(page.getByText("Nobody else may move")).toBeVisible();
  expect(await club.read.getApproved([102n])).toBe(zeroAddress);
  expect(await other.read.isApprovedForAll([ann, market])).toBe(false);
  expect(wallet.sent).toHaveLength(4);
});

test("cards that others approved me for are taken or sent on", async ({
  page,
  club,
  ann,
  bob,
  visit,
}) => {
  const [king, rook, friend] = [
    await club.mint("King", ann),
    await club.mint("Rook", ann),
    newAddress(),
  ];
  await club.approveAll(ann, bob);
  await visit(approvalsPath(bob), BOB);
  await expect(tiles(page)).toHaveCount(2);
  await expectUsable(page);

  await press(page, "Take King #0");
  await expect(transactionDialog(page)).toContainText("This restarts");
  await confirm(page, "Take");
  await press(page, "Send on Rook #1");
  await review(page, friend);
  await confirm(page, "Send");
  await expect(tiles(page)).toHaveCount(0);
  expect([await club.ownerOf(king), await club.ownerOf(rook)]).toEqual([bob, friend]);
});

test("with the index down, a card's page approves, revokes, takes and burns", async ({
  page,
  wallet,
  outages,
  club,
  ann,
  bob,
  visit,
}) => {
  const king = await club.mint("King", ann);
  await outages.takeIndexDown();
  await visit(cardPath(club.collection, king.id), ANN);

  await press(page, "Approve");
  await review(page, bob);
  await confirm(page, "Approve");
  await transact(page, "Revoke");
  expect(await club.read.getApproved([0n])).toBe(zeroAddress);

  await club.approve(king, ann, bob);
  await wallet.switchAccount(BOB);
  await transact(page, "Take");
  await press(page, "Burn");
  await page.getByLabel("Type burn to confirm").fill("burn");
  await confirm(page, "Burn");
  expect(await club.read.totalSupply()).toBe(0n);
  await expect(page).toHaveURL(/\/accounts\//);
});
