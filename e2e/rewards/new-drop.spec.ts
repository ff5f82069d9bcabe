import { MULTICALL3_ADDRESS } from "#lib/chain/local.ts";
import { installToken } from "../../test/rewards/token.ts";
import {
  confirm,
  expect,
  follow,
  panel,
  press,
  transact,
  transactionDialog,
} from "../support/index.ts";
import { describeDrop, test } from "../support/rewards.ts";

test("the form refuses a drop that would lose its payments, and warns of two for holders", async ({
  page,
  chain,
  club,
  open,
}) => {
  const token = await installToken(chain, chain.address(2), 1n);
  await club.createDrop({ kind: "holders", name: "Loyalty", heldFor: 1 });
  await open("/rewards", 1);
  const form = panel(page, "New drop");
  await describeDrop(page, { Payment: "In an ERC-20 token", Token: club.collection });
  await expect(form).toContainText("This is a collection of NFTs (ERC-721)");

  await describeDrop(page, {
    Token: token,
    "Price of a card in USDQ": "1",
    "Payout address": token,
  });
  await press(page, "Create the drop");
  await expect(form).toContainText("The payout address is the contract of USDQ itself");

  await describeDrop(page, { Payment: "Free", "Who can claim": "Holders, once per card" });
  await press(page, "Create the drop");
  await expect(transactionDialog(page)).toContainText(/Loyalty.* feed each other/);
});

test("with no Multicall3, a drop is created and claimed, and its card shown", async ({
  page,
  chain,
  club,
  open,
}) => {
  const address = MULTICALL3_ADDRESS;
  const bytecode = await chain.client.getCode({ address });
  await chain.controls.setCode({ address, bytecode: "0x" });
  try {
    await open("/rewards", 1);
    await describeDrop(page, { "Card name": "Founder" });
    await transact(page, "Create the drop", "Create");
    await page.goto(`/collections/${club.collection}`);
    await follow(page, /Claim Founder/);
    await panel(page, "Your claim")
      .getByRole("button", { name: /^Claim/ })
      .click();
    await confirm(page, "Claim");
    await page.goto(`/collections/${club.collection}/cards/0`);
    await expect(page.getByRole("heading", { level: 1 })).toContainText("Founder");
  } finally {
    await chain.controls.setCode({ address, bytecode });
  }
});
