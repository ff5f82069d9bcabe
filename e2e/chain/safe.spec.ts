import {
  agree,
  button,
  expect,
  expectUsable,
  finish,
  mintForm,
  press,
  test,
  transactionDialog,
} from "../support/index.ts";

const WAITING = "Waiting for other signers: it takes 2 of the Safe's owners.";

const noticeOf = (page, name) =>
  page.getByRole("main").getByRole("status").filter({ hasText: name });

test.beforeEach(({ write, safeWallet }) => write.setMinter([safeWallet.safe.address, true]));

test("a Safe's proposals wait for signers, side by side and across a closed tab", async ({
  page,
  chain,
  read,
  open,
  openTab,
  safeWallet,
}) => {
  const dialog = transactionDialog(page);
  await open("");
  await safeWallet.connect();
  for (const name of ["King", "Queen"]) {
    await mintForm(page).submit(name, chain.address(2));
    await expect(dialog).toContainText("Paid by whoever carries it out");
    await agree(page, "Mint");
    await expect(dialog).toContainText(WAITING);
    await press(dialog, "Hide");
    await expect(noticeOf(page, name)).toContainText(WAITING);
  }
  await expectUsable(page);

  await mintForm(page).button.click();
  await expect(dialog).toContainText("The same is already waiting for signers.");
  await expect(button(dialog, "Mint")).toBeEnabled();
  await page.close();

  const [king, queen] = safeWallet.proposals;
  await safeWallet.execute(king);
  const [tab, other] = [await openTab("/"), await openTab("/new")];
  await expect(noticeOf(tab, "King")).toContainText("It went through.");
  await expect(noticeOf(tab, "Queen")).toContainText(WAITING);
  await press(noticeOf(tab, "King"), /^Show/);
  await expect(transactionDialog(tab)).toContainText(king.receipt.transactionHash);
  await finish(tab);
  await expect(noticeOf(other, "Queen")).toBeVisible();
  await expect(noticeOf(other, "King")).toBeHidden();

  await safeWallet.reject(queen);
  await expect(noticeOf(tab, "Queen")).toContainText("It did not go through.");
  await press(noticeOf(tab, "Queen"), /^Show/);
  await expect(transactionDialog(tab).getByRole("alert")).toContainText("rejected or replaced");
  expect(await read.totalSupply()).toBe(1n);
});

test("a Safe whose wallet lacks EIP-5792 sends a plan's later steps on a later visit", async ({
  page,
  chain,
  read,
  open,
  safeWallet,
}) => {
  safeWallet.knowsEip5792 = false;
  await open("/sheet");
  await safeWallet.connect();
  await page
    .getByLabel("Or paste cells")
    .fill(`Wallet\tCard\tQty\n${chain.address(2)}\tMember\t700`);
  await press(page, "Mint 700 cards");
  await agree(page, "Mint");
  await expect(transactionDialog(page)).toContainText(WAITING);

  await page.reload();
  await safeWallet.execute();
  await expect(noticeOf(page, "the rest is still to be sent")).toBeVisible();
  await press(page, /^Show: /);
  await press(page, "Review the rest");
  await agree(page, "Mint");
  while ((await read.totalSupply()) < 700n) {
    await expect.poll(() => safeWallet.proposals.at(-1).receipt).toBeUndefined();
    await safeWallet.execute();
  }
  await finish(page);
});
