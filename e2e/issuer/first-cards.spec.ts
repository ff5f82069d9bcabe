import {
  confirm,
  connectDemoAccount,
  expect,
  follow,
  mintForm,
  press,
  test,
  tiles,
  transact,
  transactionDialog,
} from "../support/index.ts";

async function expectPainted(image) {
  await image.scrollIntoViewIfNeeded();
  await expect.poll(() => image.evaluate(({ naturalWidth }) => naturalWidth)).toBeGreaterThan(0);
}

test("create, mint to another account, hold, and send on", async ({ page, chain }) => {
  await page.goto("/");
  await connectDemoAccount(page, 1);
  await page.getByRole("link", { name: "Create a collection" }).click();
  await page.getByLabel("Name").fill("Chess Club");
  await page.getByLabel("Symbol").fill("CHESS");
  await transact(page, "Create collection", "Create");

  const form = mintForm(page);
  for (const name of ["King", "Queen"]) {
    await form.fill(name, chain.address(2));
    await expectPainted(form.panel.getByRole("img", { name: `Preview of ${name}` }));
    await form.button.click();
    await confirm(page, "Mint");
  }

  await connectDemoAccount(page, 2);
  await follow(page, "Cards");
  await expect(tiles(page)).toContainText(["King", "Queen"]);
  for (const tile of await tiles(page).all()) await expectPainted(tile.locator("img"));
  const timer = tiles(page).first().getByRole("timer");
  await expect(timer).not.toHaveText(await timer.innerText());

  await page.getByRole("button", { name: "Skip ahead 30 days" }).click();
  await expect(timer).toContainText("Held for 30 days");

  await tiles(page).first().getByRole("link", { name: "King" }).click();
  await press(page, "Send");
  await page.getByLabel("Recipient").fill(chain.address(3));
  await page.keyboard.press("Enter");
  await expect(transactionDialog(page)).toContainText("restarts a 30-day clock");
  await confirm(page, "Send");

  await expect(page.getByRole("timer").first()).toHaveText(/^Held for 00:0\d:\d\d$/);
  await expect(page.getByRole("region", { name: "History" }).getByRole("listitem")).toContainText([
    "Sent from Demo account 2 (you) to Demo account 3",
    "Minted to Demo account 2",
  ]);

  await page.reload();
  await expect(page.getByRole("banner")).toContainText("Demo account 2");
});

test("a new collection's form names what is wrong", async ({ page }) => {
  await page.goto("/new");
  await page.getByLabel("Name").fill("é".repeat(65));
  await press(page, "Create collection");
  await expect(page.getByLabel("Name")).toHaveAccessibleDescription(/130 bytes, and 128/);
  await expect(page.getByLabel("Symbol")).toHaveAccessibleDescription("Enter a symbol.");
  await expect(transactionDialog(page)).toBeHidden();
});

test("the address field takes sloppy input, and names each fault", async ({
  page,
  chain,
  collection,
  open,
}) => {
  await open("", 1);
  const { recipient } = mintForm(page);
  const address = chain.address(2);

  for (const [typed, said] of [
    [` \u200b${address.toUpperCase()}\u00a0`, "This is Demo account 2"],
    [address.replace("C5", "c5"), "checksum"],
    [`0x${"0".repeat(40)}`, "zero address"],
    [collection.toLowerCase(), "collection's own address"],
    ["club.eth", "isn't set up to look up ENS names"],
  ]) {
    await recipient.fill(typed);
    await recipient.blur();
    await expect(recipient).toHaveAccessibleDescription(new RegExp(said));
  }
});
