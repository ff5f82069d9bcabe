import { cardPath } from "#lib/site/paths.ts";
import { idleFor, newAddress } from "../../test/holder/club.ts";
import { readRelease } from "../../test/releases/fixture.ts";
import { releasedCollectionCode } from "../../test/support/released-chain.ts";
import { contractAt } from "../../test/support/transactions.ts";
import { BOB, test } from "../support/holder.ts";
import {
  confirm,
  expect,
  expectUsable,
  PHONE,
  press,
  transactionDialog,
} from "../support/index.ts";

test("a buyer is offered their own clock before a deposit, and a page says who a card counts for", async ({
  page,
  chain,
  club,
  ann,
  bob,
  visit,
}) => {
  const vault = newAddress();
  await club.whitelist(vault);
  const [king, rook] = [await club.mint("King", ann), await club.mint("Rook", ann)];
  await idleFor(chain, 30);
  for (const card of [king, rook]) {
    await club.transfer(card, ann, vault);
    await club.transfer(card, vault, bob);
  }
  await club.transfer(rook, bob, vault);

  await page.setViewportSize(PHONE);
  await visit(cardPath(club.collection, king.id), BOB);
  await press(page, "Send");
  await page.getByLabel("Recipient").fill(vault);
  await page.getByLabel("Start my clock first").check();
  await expectUsable(page);
  await press(page, "Review");
  await expect(transactionDialog(page)).toContainText("First your own clock starts for “King”.");
  await confirm(page, "Send");
  await expect(page.getByText("it still counts for")).toBeVisible();
  expect([await club.ownerOf(king), (await club.clockOf(king)).holder]).toEqual([vault, bob]);

  await visit(cardPath(club.collection, rook.id));
  const notice = page.getByText("A later owner handed this card to the custodian");
  await expect(notice).toContainText("It counts for nobody until");

  // Both generations lay out their storage alike.
  const bytecode = await releasedCollectionCode(readRelease("v1"));
  await chain.controls.setCode({ address: club.collection, bytecode });
  // Any setting has the site read the card again.
  await contractAt(chain, club.collection).write.setCollectionDetails(["Older", ""]);
  await expect(notice).toContainText("levels and drops still count it");
});
