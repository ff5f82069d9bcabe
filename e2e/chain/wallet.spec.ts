import {
  agree,
  confirm,
  expect,
  expectAccessible,
  finish,
  mintForm,
  test,
  transactionDialog,
} from "../support/index.ts";

test.beforeEach(async ({ page, open, wallet, chain }) => {
  await open("");
  await wallet.connect();
  await mintForm(page).fill("King", chain.address(2));
});

const mintButton = (page) => transactionDialog(page).getByRole("button", { name: "Mint" });

test("a rejection is no error, and the form keeps its values", async ({ page, wallet, chain }) => {
  const form = mintForm(page);
  wallet.rejectPrompt();
  await form.button.click();
  await agree(page, "Mint");

  await expect(transactionDialog(page)).toBeHidden();
  expect(wallet.prompts).toBe(1);
  await expect(page.getByRole("main").getByRole("alert")).toHaveCount(0);
  await expect(form.name).toHaveValue("King");
  await expect(form.recipient).toHaveValue(chain.address(2));

  await form.button.click();
  await confirm(page, "Mint");
  expect(wallet.sent).toHaveLength(1);
});

test("a wallet on another chain is asked to switch first", async ({ page, wallet }) => {
  await wallet.switchChain(1);
  await mintForm(page).button.click();
  await expect(transactionDialog(page)).toContainText("Your wallet is on another network");
  await expect(transactionDialog(page)).toContainText("Network fee");
  await expect(transactionDialog(page).getByRole("listitem").first()).toContainText(
    "Demo account 2",
  );
  await expect(mintButton(page)).toBeDisabled();
  await expectAccessible(page);

  await page.getByRole("button", { name: /^Switch to/ }).click();
  await confirm(page, "Mint");
  expect(wallet.addedChains).toEqual([]);
});

test("a wallet that doesn't know the chain is offered it, and may fail to add it", async ({
  page,
  wallet,
}) => {
  Object.assign(wallet, { knownChains: new Set([424242]), needsHttps: true });
  await wallet.switchChain(424242);
  // It connects all the same.
  await wallet.connect();
  await mintForm(page).button.click();
  await page.getByRole("button", { name: /^Switch to/ }).click();
  await expect(transactionDialog(page)).toContainText(/could not add .*must use HTTPS/);
  await expect(transactionDialog(page)).toContainText(/add it there.*Chain ID31337/);

  wallet.needsHttps = false;
  await page.getByRole("button", { name: /^Switch to/ }).click();
  await confirm(page, "Mint");
  expect(wallet.addedChains).toMatchObject([
    { chainId: "0x7a69", rpcUrls: [expect.stringContaining("127.0.0.1")] },
  ]);
});

test("nothing is sent on a chain that the wallet moved to in silence", async ({ page, wallet }) => {
  await mintForm(page).button.click();
  await expect(mintButton(page)).toBeEnabled();
  wallet.chainId = 1;
  await agree(page, "Mint");
  await expect(transactionDialog(page).getByRole("alert")).toContainText("no longer on");
  expect(wallet.prompts).toBe(0);
});

test("a plan is not signed by an account that came after it", async ({ page, wallet }) => {
  await mintForm(page).button.click();
  await expect(mintButton(page)).toBeEnabled();
  await wallet.switchAccount(3);
  await expect(transactionDialog(page)).toContainText(
    "prepared for Demo account 1, but your wallet is now on Demo account 3",
  );
  await expect(mintButton(page)).toBeDisabled();

  await page.keyboard.press("Escape");
  await expect(mintForm(page).button).toBeDisabled();
  await wallet.switchAccount(1);
  await expect(mintForm(page).name).toHaveValue("King");
  await expect(mintForm(page).button).toBeEnabled();
});

test("a wallet that disconnects during the review can come back", async ({ page, wallet }) => {
  await mintForm(page).button.click();
  await expect(mintButton(page)).toBeEnabled();
  await wallet.disconnect();
  await expect(mintButton(page)).toBeDisabled();

  await transactionDialog(page).getByRole("button", { name: "Choose a wallet" }).click();
  await page.getByRole("button", { name: "Test Wallet" }).click();
  await confirm(page, "Mint");
  expect(wallet.sent).toHaveLength(1);
});

test("a double click sends once", async ({ page, wallet, read }) => {
  await mintForm(page).button.dblclick();
  await expect(mintButton(page)).toBeEnabled();
  // Both clicks land before React has drawn anything new.
  await mintButton(page).evaluate((button) => [button.click(), button.click()]);
  await finish(page);
  expect(wallet.prompts).toBe(1);
  expect(await read.totalSupply()).toBe(1n);
});

test("too little ether is said before signing", async ({ page, wallet, chain, write }) => {
  const address = chain.address(6);
  const value = await chain.client.getBalance({ address });
  await write.setMinter([address, true]);
  await chain.controls.setBalance({ address, value: 1000n });
  try {
    await wallet.switchAccount(6);
    await expect(page.getByRole("banner")).toContainText("Demo account 6");
    await mintForm(page).button.click();
    await expect(transactionDialog(page).getByRole("alert")).toContainText("too little ETH");
    await expect(mintButton(page)).toBeDisabled();
  } finally {
    await chain.controls.setBalance({ address, value });
  }
});

for (const [direction, nonceError] of [
  ["ahead of", 7],
  ["behind", -1],
]) {
  test(`a nonce ${direction} the chain's gets its cure`, async ({ page, wallet }) => {
    wallet.nonceError = nonceError;
    await mintForm(page).button.click();
    await agree(page, "Mint");
    await expect(transactionDialog(page).getByRole("alert")).toContainText(
      /local chain is reset\. Clear this account's activity/,
    );
  });
}
