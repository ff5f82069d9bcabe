import { zeroAddress } from "viem";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import { planSetSchedule } from "#lib/rewards/levels/set-schedule.ts";
import { accountPath, cardPath } from "#lib/site/paths.ts";
import { delegate, idleFor, newAddress, newClub, runPlan } from "../../test/holder/club.ts";
import { ANN, BOB, test } from "../support/holder.ts";
import {
  agree,
  button,
  confirm,
  expect,
  expectUsable,
  follow,
  PHONE,
  press,
  review,
  tabTo,
  tiles,
  transact,
  transactionDialog,
} from "../support/index.ts";

test("a selection is sent and burned by keyboard at 375 px", async ({
  page,
  chain,
  wallet,
  club,
  ann,
  bob,
  visit,
}) => {
  const other = await newClub(chain, "Go Club");
  for (const name of ["King", "Rook", "Pawn"]) await club.mint(name, ann);
  await other.mint("Stone", ann);
  await page.setViewportSize(PHONE);
  await visit(accountPath(ann), ANN);

  for (const name of ["King", "Rook", "Stone"])
    await tabTo(page.getByLabel(`Select ${name}`), "Space");
  await expectUsable(page);
  await tabTo(button(page, "Send"));
  await expect(page.getByLabel("Recipient")).toBeFocused();
  await page.keyboard.insertText(bob);
  await expectUsable(page);
  await page.keyboard.press("Enter");
  const dialog = transactionDialog(page);
  await expect(dialog.getByRole("listitem")).toContainText([
    bob,
    "King #0: This restarts",
    "Rook #1",
    "Stone #0",
  ]);
  await tabTo(button(dialog, "Send"));
  await tabTo(button(dialog, "Done"));
  await expect(tiles(page)).toHaveText([/Pawn/]);
  expect(wallet.sent).toHaveLength(2);
  expect([await club.read.balanceOf([bob]), await other.read.balanceOf([bob])]).toEqual([2n, 1n]);

  await tabTo(page.getByLabel("Select Pawn"), "Space");
  await tabTo(button(page, "Burn"));
  await expect(dialog).toContainText("Network fee");
  await expect(button(dialog, "Burn")).toBeDisabled();
  await expectUsable(page);
  await tabTo(dialog.getByLabel("Type burn to confirm"), "b");
  await page.keyboard.type("urn\n");
  await tabTo(button(dialog, "Done"));
  await expect(page.getByText("No cards yet")).toBeVisible();
  expect(await club.read.totalSupply()).toBe(2n);
});

test("each refusal is explained, and a smart wallet gets the plain transfer", async ({
  page,
  chain,
  wallet,
  club,
  ann,
  visit,
}) => {
  const [king, smart, validator] = [await club.mint("King", ann), newAddress(), newAddress()];
  const { factory } = chain.deployment;
  await delegate(chain, smart, factory);
  await visit(cardPath(club.collection, king.id), ANN);
  await press(page, "Send");
  const form = page.getByRole("dialog");

  await review(page, club.collection);
  await expect(form).toContainText("the collection's own address");
  await review(page, factory);
  await expect(form.getByRole("alert")).toContainText("a contract that can't take cards");

  const alwaysReverts = "0x5f5ffd";
  await chain.controls.setCode({ address: validator, bytecode: alwaysReverts });
  await club.asIssuer(collectionCall("setTransferValidator", [validator]));
  await review(page, smart);
  await expect(form.getByRole("alert")).toContainText("checked by a validator, and it refuses");
  expect(wallet.prompts).toBe(0);

  await club.asIssuer(collectionCall("setTransferValidator", [zeroAddress]));
  await review(page, smart);
  await expect(transactionDialog(page)).toContainText("is a person's wallet");
  await confirm(page, "Use the plain transfer");
  expect(await club.ownerOf(king)).toBe(smart);
  await expect(button(page, "Send")).toBeHidden();
});

test("the form outlasts a rejection, and sends for no other account", async ({
  page,
  wallet,
  club,
  ann,
  bob,
  visit,
}) => {
  const [king, friend] = [await club.mint("King", ann), newAddress()];
  // The chain would let Bob send it, so only the form stands in his way.
  await club.approveAll(ann, bob);
  await visit(cardPath(club.collection, king.id), ANN);
  await press(page, "Send");
  const [form, recipient] = [page.getByRole("dialog"), page.getByLabel("Recipient")];

  wallet.rejectPrompt();
  await review(page, friend);
  await agree(page, "Send");
  await expect(recipient).toHaveValue(friend);
  await expect(form.getByRole("alert")).toBeHidden();

  await wallet.switchAccount(BOB);
  await expect(form).toContainText("Switch back to go on");
  await expect(button(form, "Review")).toBeDisabled();
  await wallet.disconnect();
  await expect(form).toContainText("Your wallet is disconnected");
  await expect(recipient).toHaveValue(friend);
  expect(wallet.sent).toEqual([]);

  wallet.account = ANN;
  await press(form, "Choose a wallet");
  await page.getByRole("button", { name: "Test Wallet" }).click();
  await transact(page, "Review", "Send");
  await expect(form).toBeHidden();
  expect(await club.ownerOf(king)).toBe(friend);
});

test("an account that changes while the plan is being made gets no review", async ({
  page,
  wallet,
  club,
  ann,
  visit,
}) => {
  await club.mint("King", ann);
  await visit(cardPath(club.collection, "0"), ANN);
  await page.route("**/api/rpc", async (route) => {
    if (route.request().postData()?.includes("eth_estimateGas")) {
      await wallet.switchAccount(BOB);
      await expect(button(page, "Burn")).toBeHidden();
    }
    await route.continue();
  });
  await press(page, "Burn");
  await expect(page.getByRole("dialog")).toContainText("has changed, so nothing was sent");
  await expect(transactionDialog(page)).toBeHidden();
});

test("an earned level is marked and warned of, and a burn leads back to the account", async ({
  page,
  chain,
  club,
  ann,
  bob,
  visit,
}) => {
  await club.mint("King", ann);
  await idleFor(chain, 30);
  await club.mint("Pawn", ann);
  const target = { contract: chain.deployment.levels, collection: club.collection };
  const steps = [{ heldFor: 30 * SECONDS_PER_DAY, level: 2 }];
  await runPlan(chain, chain.address(1), await planSetSchedule(chain.client, target, steps));

  await visit(accountPath(ann), ANN);
  await expect(tiles(page).filter({ hasText: "Level 2 earned" })).toHaveText([/King/]);
  await follow(page, /King/);
  await press(page, "Send");
  await review(page, bob);
  await expect(transactionDialog(page)).toContainText("“King” has earned level 2");

  await page.reload();
  await press(page, "Burn");
  await page.getByLabel("Type burn to confirm").fill("burn");
  await confirm(page, "Burn");
  await expect(page).toHaveURL(accountPath(ann));
  await expect(tiles(page)).toHaveText([/Pawn/]);
});
