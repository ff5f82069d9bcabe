import {
  confirmTyping,
  expect,
  expectAccessible,
  panel,
  press,
  submit,
  test,
  transactionDialog,
  transactWith,
} from "../support/index.ts";

test("mints, sets a level and caps the supply, with the index down", async ({
  page,
  chain,
  read,
  open,
  outages,
}) => {
  const member = chain.address(2);
  await outages.takeIndexDown();
  await open("", 1);

  await page.getByLabel("Recipient").fill("0x12");
  await page.getByLabel("Card name").fill("👑".repeat(33));
  await page.keyboard.press("Enter");
  await expect(page.getByText("This name takes 132 bytes")).toBeVisible();
  await expect(page.getByText("An address has 40 characters")).toBeVisible();

  await page.getByLabel("Card name").fill("King");
  await expect(page.getByRole("img", { name: "Preview of King" })).toBeVisible();
  await expectAccessible(page);
  await transactWith(page, { Recipient: member }, "Mint");
  expect(await read.cards([0n])).toEqual(["King", 1n]);
  expect(await read.ownerOf([0n])).toBe(member);

  const copies = { "Card name": "Pawn", Copies: "8", "Starting level": "2" };
  await submit(page, { ...copies, Recipient: chain.deployment.factory }, "Mint");
  await expect(transactionDialog(page)).toContainText("The recipient is a contract");
  await press(transactionDialog(page), "Cancel");
  await transactWith(page, { Recipient: member }, "Mint");
  expect(await read.balanceOf([member])).toBe(9n);
  expect(await read.cards([8n])).toEqual(["Pawn", 2n]);

  await submit(page, { "Chosen id": "0", "Who gets it": member }, "Mint this id");
  await expect(transactionDialog(page)).toContainText("The id 0 is taken");
  await press(transactionDialog(page), "Cancel");
  await transactWith(page, { "Chosen id": "1966" }, "Mint this id", "Mint");
  expect(await read.ownerOf([1966n])).toBe(member);

  await submit(page, { "Card id": "77", "New level": "5" }, "Set level");
  await expect(panel(page, "Set a level")).toContainText("never minted");
  await transactWith(page, { "Card id": "0" }, "Set level");
  expect(await read.cards([0n])).toEqual(["King", 5n]);

  await expect(panel(page, "Supply cap")).toContainText("10 cards");
  await submit(page, { "New cap": "10" }, "Set the cap");
  await confirmTyping(page, "cap", "Set the cap");
  expect(await read.maxSupply()).toBe(10n);
  await expect(panel(page, "Mint a card")).toContainText("The cap is reached");
});
