import {
  confirm,
  connectDemoAccount,
  expect,
  expectAccessible,
  follow,
  mintForm,
  press,
  test,
  transactionDialog,
} from "../support/index.ts";

const banner = (page) => page.getByText("This page will catch up by itself.");

test("with the index down, minting, a card's page and sending work", async ({
  page,
  chain,
  collection,
  read,
  open,
  outages,
}) => {
  await outages.takeIndexDown();
  await open("");
  await expect(banner(page)).toContainText("The index is down");
  await connectDemoAccount(page, 1);
  await mintForm(page).submit("King", chain.address(1));
  await confirm(page, "Mint");

  await page.goto(`/collections/${collection}/cards/0`);
  await expect(page.getByRole("img", { name: "King, level 1" })).toBeVisible();
  await expect(page.getByText("The history is unavailable")).toBeVisible();
  await press(page, "Send");
  await page.getByLabel("Recipient").fill(chain.address(3));
  await page.keyboard.press("Enter");
  await confirm(page, "Send");
  expect(await read.ownerOf([0n])).toBe(chain.address(3));

  await page.goto(`/collections/${collection}`);
  await expect(page.getByText("This list is unavailable")).toBeVisible();
  await expectAccessible(page);
  await outages.restore();
  await expect(page.getByRole("link", { name: "King" })).toBeVisible();
  await expect(banner(page)).toBeHidden();
});

test("an index that is behind is named, and holds no transaction up", async ({
  page,
  chain,
  open,
  outages,
}) => {
  await open("", 1);
  await outages.holdIndex();
  await mintForm(page).submit("King", chain.address(2));
  await confirm(page, "Mint");
  await expect(banner(page)).toContainText("The index is behind");

  await follow(page, "Cards");
  await expect(page.getByText("No cards yet")).toBeVisible();
  await outages.restore();
  await expect(page.getByRole("link", { name: "King" })).toBeVisible();
  await expect(banner(page)).toBeHidden();
});

test("with the endpoint down, a form keeps its values until it is back", async ({
  page,
  chain,
  read,
  open,
  outages,
  guard,
}) => {
  guard.allowConsoleError(/502.*\/api\/rpc/);
  await open("", 1);
  const form = mintForm(page);
  await form.fill("King", chain.address(2));

  await outages.takeRpcDown();
  await expect(banner(page)).toContainText("RPC endpoint isn't answering");
  await form.button.click();
  await expect(form.panel.getByRole("alert")).toContainText("RPC endpoint isn't answering");
  await expect(transactionDialog(page)).toBeHidden();

  await outages.restore();
  await expect(banner(page)).toBeHidden();
  await form.button.click();
  await confirm(page, "Mint");
  expect(await read.cards([0n])).toEqual(["King", 1n]);
});

test("a page first opened with the endpoint down loads by itself later", async ({
  page,
  collection,
  outages,
  guard,
}) => {
  guard.allowConsoleError(/status of 500|Server Components render|react\.dev\/errors\/441/);
  await outages.takeRpcDown();
  const response = await page.goto(`/collections/${collection}`);
  expect(await response.text()).not.toContain("eth_call");
  await expect(page.getByText("This page couldn't be loaded")).toBeVisible();
  await expect(banner(page)).toContainText("RPC endpoint isn't answering");

  await outages.restore();
  await expect(page.getByRole("heading", { name: "Test Cards" })).toBeVisible();
});
