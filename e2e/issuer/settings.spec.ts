import {
  confirmTyping,
  expect,
  expectAccessible,
  follow,
  panel,
  press,
  submit,
  test,
  transact,
  transactWith,
} from "../support/index.ts";

test("sets royalties, and grants the licence for good", async ({ page, chain, read, open }) => {
  const treasurer = chain.address(3);
  const licence = page.getByLabel("Let anyone make and sell works");
  await open("/royalties", 1);

  await page.getByLabel("Royalty on sales (%)").fill("7.25");
  await expect(page.getByText("sells for 10 ETH, the royalty is 0.725 ETH")).toBeVisible();
  await transactWith(page, { "Paid to": treasurer }, "Save royalties", "Save");
  expect(await read.royalty()).toEqual([treasurer, 725, 0, false]);
  await expect(page.getByLabel("Paid to")).toHaveValue(treasurer);

  await licence.check();
  await expectAccessible(page);
  await submit(page, { "Royalty on derivative works (%)": "10" }, "Save royalties");
  await confirmTyping(page, "allow", "Save");
  expect(await read.royalty()).toEqual([treasurer, 725, 1000, true]);
  await expect(licence).toBeChecked();
  await expect(licence).toBeDisabled();
});

test("keeps the whitelist, and saves settings of several sections together", async ({
  page,
  chain,
  read,
  open,
}) => {
  const [vault, helper] = [chain.address(4), chain.address(5)];
  const waiting = panel(page, "Changes to save");
  await open("/holding", 1);
  await transactWith(page, { "Address to add": vault }, "Add");
  expect(await read.isHoldingTimeWhitelisted([vault])).toBe(true);

  await press(panel(page, "Whitelist"), "Remove later");
  await expectAccessible(page);
  await follow(page, "Royalties");
  await submit(page, { "Royalty on sales (%)": "50" }, "Save later");
  await expect(waiting).toContainText("Set royalties to 50%");
  await submit(page, { "Royalty on sales (%)": "5" }, "Save later");
  await expect(waiting).toContainText("Set royalties to 5%");

  await open("/people");
  await submit(page, { "Address to add": chain.address(6) }, "Save later");
  await waiting.getByRole("button", { name: /^Discard: Make/ }).click();
  await submit(page, { "Address to add": helper }, "Save later");
  await expect(waiting).toContainText("3 changes not saved yet");

  const nonce = () => chain.client.getTransactionCount({ address: chain.address(1) });
  const before = await nonce();
  await transact(waiting, "Save in one transaction", "Save");
  expect(await nonce()).toBe(before + 1);
  expect(await read.isHoldingTimeWhitelisted([vault])).toBe(false);
  expect(await read.royaltyInfo([0n, 100n])).toEqual([chain.address(1), 5n]);
  expect([await read.isMinter([helper]), await read.minterCount()]).toEqual([true, 2n]);
  await expect(waiting).toBeHidden();
});
