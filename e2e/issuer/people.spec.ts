import { zeroAddress } from "viem";
import { setMinter } from "#lib/issuer/settings/actions/set-minter.ts";
import {
  confirmTyping,
  connectDemoAccount,
  expect,
  expectAccessible,
  follow,
  panel,
  press,
  submit,
  test,
  transact,
  transactionDialog,
  transactWith,
} from "../support/index.ts";

test("opens to each account as far as its role goes", async ({
  page,
  chain,
  read,
  issuer,
  open,
}) => {
  const [name, cap] = [page.getByLabel("Card name"), page.getByLabel("New cap")];
  await open("");
  await expect(page.getByText("Read-only: no wallet is connected")).toBeVisible();
  await expect(name).toBeDisabled();

  await connectDemoAccount(page, 2);
  await expect(page.getByText("neither the owner nor a minter")).toBeVisible();
  await expect(name).toBeDisabled();

  await issuer.send(setMinter(chain.address(2), true));
  await expect(name).toBeEnabled();
  await expect(cap).toBeDisabled();
  await expect(panel(page, "Supply cap")).toContainText("Only the collection's owner");

  await follow(page, "People");
  await press(page, "Renounce minting");
  await confirmTyping(page, "renounce", "Give up the role");
  expect(await read.isMinter([chain.address(2)])).toBe(false);
});

test("adds and removes minters, even while their list is unavailable", async ({
  page,
  chain,
  read,
  open,
  outages,
}) => {
  const helper = chain.address(2);
  const minters = panel(page, "Minters");
  await open("/people", 1);

  await transactWith(page, { "Address to add": helper }, "Add");
  expect(await read.isMinter([helper])).toBe(true);
  await expect(minters.getByRole("listitem")).toHaveCount(2);
  await expectAccessible(page);

  await transact(minters.getByRole("listitem").filter({ hasText: "Demo account 2" }), "Remove");
  expect(await read.isMinter([helper])).toBe(false);

  await outages.takeIndexDown();
  await expect(minters).toContainText("This list is unavailable");
  await transactWith(page, { "Address to remove": chain.address(1) }, "Remove");
  expect(await read.minterCount()).toBe(0n);
});

test("hands a collection over and gives it up, as its public page tells", async ({
  page,
  chain,
  collection,
  read,
  open,
  openTab,
}) => {
  const [founder, heir] = [chain.address(1), chain.address(2)];
  await open("/people", 1);
  await submit(page, { "New owner": chain.address(3) }, "Offer ownership");
  await confirmTyping(page, "offer", "Make the offer");
  await transact(page, "Withdraw");
  expect(await read.pendingOwner()).toBe(zeroAddress);

  await submit(page, { "New owner": heir }, "Offer ownership");
  await expect(transactionDialog(page)).toContainText("You can still mint after the handover");
  await confirmTyping(page, "offer", "Make the offer");
  expect([await read.owner(), await read.pendingOwner()]).toEqual([founder, heir]);

  const publicPage = await openTab(`/collections/${collection}`);
  const powers = panel(publicPage, "What the issuer can still do");
  await expect(powers).toContainText("offered these powers to Demo account 2");
  await publicPage.close();

  await connectDemoAccount(page, 2);
  await page.getByLabel("Remove the old owner as a minter").check();
  await transact(page, "Accept ownership", "Accept");
  expect(await read.owner()).toBe(heir);
  expect([await read.isMinter([founder]), await read.isMinter([heir])]).toEqual([false, true]);

  await press(page, "Renounce ownership");
  await confirmTyping(page, "renounce", "Give it up");
  expect(await read.owner()).toBe(zeroAddress);

  await page.goto(`/collections/${collection}`);
  await expect(panel(page, "What the issuer can still do").getByRole("definition")).toHaveText([
    /^Yes .* no owner, but still has 1 minter/,
    /^Yes/,
    /^Locked/,
    /^No/,
    /^No/,
    /^No/,
  ]);
});
