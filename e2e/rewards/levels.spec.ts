import { skipDays } from "../../test/support/transactions.ts";
import {
  confirm,
  connectDemoAccount,
  expect,
  expectAccessible,
  panel,
  press,
  transact,
  transactionDialog,
} from "../support/index.ts";
import { test } from "../support/rewards.ts";

test("a kept card earns a level, and a stranger applies it, for one card and for many", async ({
  page,
  chain,
  club,
  open,
}) => {
  await club.mint(2, 3);
  await open("/rewards", 1);
  await panel(page, "Levels that grow").getByLabel("After days held").last().fill("90");
  await press(page, "Set the schedule");
  await expect(transactionDialog(page)).toContainText("A card earns level 3 after 90 days.");
  await confirm(page, "Set the schedule");

  await page.goto(`/collections/${club.collection}/cards/0`);
  await connectDemoAccount(page, 4);
  const nextLevel = panel(page, "Next level");
  await expect(nextLevel).toContainText("Level 2 in 30 days");
  await expect(nextLevel.getByRole("button")).toHaveCount(0);
  const plainArt = await club.read.tokenURI([0n]);

  await skipDays(chain, 30);
  await expect(nextLevel).toContainText("Level 3 in 60 days");
  await expectAccessible(page);
  await transact(nextLevel, "Apply level 2", "Apply");
  await expect(page.getByRole("img", { name: "King, level 2" })).toBeVisible();
  expect(await club.read.tokenURI([0n])).not.toBe(plainArt);

  await page.goto(`/collections/${club.collection}`);
  await press(page, "Apply earned levels");
  await expect(transactionDialog(page)).toContainText("2 cards will reach level 2.");
  await confirm(page, "Apply");
  expect(await club.read.cards([2n])).toEqual(["King", 2n]);
  await press(page, "Apply earned levels");
  await expect(page.getByText("No card has a level waiting to be applied.")).toBeVisible();
});
