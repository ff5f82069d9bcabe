import {
  agree,
  expect,
  expectAccessible,
  finish,
  mintForm,
  test,
  transactionDialog,
} from "../support/index.ts";

test.beforeEach(async ({ page, open, write, wallet, chain }) => {
  await write.setMinter([chain.address(4), true]);
  wallet.account = 4;
  await open("");
  await wallet.connect();
  await chain.controls.setAutomine(false);
  await mintForm(page).submit("King", chain.address(2));
  await agree(page, "Mint");
  await expect(transactionDialog(page)).toContainText("waiting to be mined");
});

const mine = (chain) => chain.controls.mine({ blocks: 1 });
const failure = (page) => transactionDialog(page).getByRole("alert");

test("a sped-up transaction is followed", async ({ page, wallet, chain }) => {
  const faster = await wallet.replaceLast();
  await mine(chain);
  await expect(transactionDialog(page)).toContainText("It was sped up in the wallet.");
  await expect(transactionDialog(page)).toContainText(faster);
  await finish(page);
});

test("a cancelled transaction says so, and keeps the form", async ({ page, wallet, chain }) => {
  await wallet.replaceLast({ to: chain.address(4), data: "0x" });
  await mine(chain);
  await expect(failure(page)).toContainText("cancelled");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Back" }).click();
  await expect(mintForm(page).name).toHaveValue("King");
});

test("a dropped transaction says so", async ({ page, wallet, chain }) => {
  await chain.controls.dropTransaction({ hash: wallet.sent[0] });
  await expect(failure(page)).toContainText("dropped");
});

test("a transaction that is mined but reverts gives the reason", async ({ page, chain, write }) => {
  // The owner pays more, and so takes the role away earlier in the same block.
  const fees = { maxFeePerGas: 10n ** 12n, maxPriorityFeePerGas: 10n ** 11n, gas: 100_000n };
  await write.setMinter([chain.address(4), false], fees);
  await mine(chain);
  await expect(failure(page)).toContainText(/mined but failed.*minter/);
});

test("a reload picks the transaction and the wallet up again", async ({ page, wallet, chain }) => {
  await page.reload();
  await expect(transactionDialog(page)).toContainText("waiting to be mined");
  await mine(chain);
  await expect(transactionDialog(page)).toContainText("Minted “King”.");
  await finish(page);
  await expect(page.getByRole("banner")).toContainText("Demo account 4");
  expect(wallet.prompts).toBe(1);

  await page.reload();
  await expect(page.getByRole("banner")).toContainText("Demo account 4");
  await expect(transactionDialog(page)).toBeHidden();
});

test("a speed-up while the page was away is found", async ({ page, wallet, chain }) => {
  const url = page.url();
  await page.goto("/api/v1/status");
  await wallet.replaceLast();
  await chain.controls.mine({ blocks: 3 });
  await page.goto(url);
  await expect(transactionDialog(page)).toContainText("It was sped up in the wallet.");
});

test("a hidden transaction comes back with its outcome", async ({ page, chain }) => {
  await page.getByRole("button", { name: "Hide" }).click();
  await page.getByRole("link", { name: "Keepsake", exact: true }).click();
  await expect(page.getByRole("button", { name: /^Under way/ })).toBeVisible();
  await mine(chain);
  await finish(page);
});

test("an outage while it is pending only delays the outcome", async ({
  page,
  chain,
  outages,
  guard,
}) => {
  guard.allowConsoleError(/502.*\/api\/rpc/);
  await outages.takeRpcDown();
  await expect(transactionDialog(page)).toContainText("the chain isn't answering");
  await mine(chain);
  await outages.restore();
  await finish(page);
});
