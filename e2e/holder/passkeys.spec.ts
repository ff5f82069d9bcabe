import { devices } from "@playwright/test";
import type { Call } from "#lib/chain/transactions/plan.ts";
import { planClaim } from "#lib/rewards/drops/claim.ts";
import { createLinkKeys, linkUrl } from "#lib/rewards/drops/links.ts";
import { accountPath, cardPath } from "#lib/site/paths.ts";
import {
  agree,
  button,
  confirm,
  confirmTyping,
  expect,
  expectAccessible,
  finish,
  follow,
  panel,
  PHONE,
  press,
  review,
  transactionDialog,
} from "../support/index.ts";
import { addAuthenticator, test } from "../support/passkeys.ts";

// RainbowKit has a dialog of its own for phones.
test.use({ viewport: PHONE, userAgent: devices["Pixel 7"].userAgent });

const CLAIM = "Claim with a passkey";
const WAYS_IN = "Ways into this account";

async function claim(page, link: string) {
  await page.goto(link);
  await press(page, CLAIM);
  await finish(page);
}

async function forgetEverything(page) {
  await page.evaluate(() => localStorage.clear());
  await page.reload();
}

async function signIn(page) {
  await press(page, "Connect wallet");
  await press(page, "Sign in with a passkey");
}

async function chooseWallet(page, number: number) {
  await page
    .getByRole("dialog", { name: "Connect a Wallet" })
    .getByRole("button", { name: `Demo account ${number}` })
    .click();
}

test("a member with only a phone claims, comes back, claims again, sends and burns", async ({
  page,
  phone,
  site,
  club,
  chain,
  newLinks,
}) => {
  const links = await newLinks(site.url, 4);
  await page.goto(links[0]);
  await expect(button(page, CLAIM)).toBeVisible();
  expect(await page.getByRole("main").innerText()).not.toMatch(/wallet|gas|chain/i);
  await expectAccessible(page);
  await press(page, CLAIM);
  await expect(transactionDialog(page)).toContainText("Add a second passkey or a wallet");
  await finish(page);
  await expect(panel(page, "Your claim")).toContainText("You have claimed 1 card");
  expect(phone.prompts()).toBe(1);
  const account = await club.read.ownerOf([0n]);

  await page.goto(site.url);
  await forgetEverything(page);
  await signIn(page);
  await expect(page).toHaveURL(site.url + accountPath(account));
  expect(phone.prompts()).toBe(2);

  await page.goto(links[1]);
  await forgetEverything(page);
  await press(page, "I already have a passkey here");
  await finish(page);
  await press(page, /^Your account/);
  await press(page, "Sign out");
  await page.goto(links[2]);
  await press(page, CLAIM);
  await expect(button(transactionDialog(page), "Done")).toBeVisible();
  await expect(transactionDialog(page)).not.toContainText("Add a second passkey");
  await finish(page);
  // With nothing remembered, Chromium itself offers the passkey that the phone has.
  await forgetEverything(page);
  await claim(page, links[3]);
  expect(await club.read.balanceOf([account])).toBe(4n);
  expect(await phone.passkeys()).toHaveLength(1);

  const open = await club.createDrop({ perWallet: 1 });
  await claim(page, `${site.url}/collections/${club.collection}/drops/${open.id}`);
  expect(await club.read.balanceOf([account])).toBe(5n);

  await page.goto(site.url + cardPath(club.collection, 0n));
  await press(page, "Send");
  await review(page, chain.address(2));
  await expect(transactionDialog(page)).toContainText("The fee is paid by this site.");
  await confirm(page, "Send");
  expect(await club.read.ownerOf([0n])).toBe(chain.address(2));

  await page.goto(site.url + cardPath(club.collection, 1n));
  await press(page, "Burn");
  await confirmTyping(page, "burn", "Burn");
  expect(await club.read.balanceOf([account])).toBe(3n);
  expect(await chain.client.getBalance({ address: account })).toBe(0n);

  await page.goto(`${site.url}/collections/${club.collection}/admin/rewards`);
  await expect(panel(page, "Members' fees")).toContainText(
    /Spent in 24 hours\s*0\.0\d+ ETH of 0\.5 ETH/,
  );
});

test("a second passkey outlives the first, and an added wallet needs no fee payer", async ({
  page,
  phone,
  site,
  stack,
  club,
  chain,
  newLinks,
}) => {
  await claim(page, (await newLinks(site.url, 1))[0]);
  const account = await club.read.ownerOf([0n]);
  await press(page, /^Your account/);
  await follow(page, "My passkeys");
  const ways = panel(page, WAYS_IN);
  await expect(ways.getByRole("listitem")).toBeInViewport();
  await expect(ways.getByRole("listitem")).toHaveCount(1);
  await expect(ways.getByRole("button", { name: /^Remove/ })).toHaveCount(0);
  const [first] = await phone.passkeys();

  await press(ways, "Add a passkey");
  await confirm(page, "Add");
  await press(ways, "Add a wallet");
  await page.getByLabel("Wallet address").fill(chain.address(4));
  await press(page, "Review");
  await confirm(page, "Add");
  await expect(ways.getByRole("listitem")).toHaveCount(3);
  await expectAccessible(page);

  await phone.lose(first);
  await forgetEverything(page);
  await signIn(page);
  await ways
    .getByRole("listitem")
    .first()
    .getByRole("button", { name: /^Remove/ })
    .click();
  await confirm(page, "Remove");
  await expect(ways.getByRole("listitem")).toHaveCount(2);

  // The stack's own app has no fee payer.
  await page.goto(stack.appUrl + accountPath(account));
  await press(page, "Connect wallet");
  await chooseWallet(page, 4);
  await press(page, "Act for this account");
  await follow(page, /Founder/);
  await press(page, "Send");
  await review(page, chain.address(2));
  await confirm(page, "Send");
  expect(await club.read.ownerOf([0n])).toBe(chain.address(2));
});

test("a cancelled prompt or a closed tab never leaves a used link with no card", async ({
  page,
  phone,
  site,
  club,
  chain,
  newLinks,
  openTab,
}) => {
  const [link] = await newLinks(site.url, 1);
  await phone.recognises(false);
  await page.goto(link);
  await press(page, CLAIM);
  await expect(panel(page, "Your claim").getByRole("alert")).toContainText("nothing has changed");
  await phone.recognises(true);

  // The tab closes before the site has heard of the claim.
  await page.route("**/api/sponsor/payments", () => undefined);
  await press(page, CLAIM);
  await expect(transactionDialog(page)).toContainText("It is on its way.");
  const [passkey] = await phone.passkeys();
  await page.close();
  expect(await club.read.totalMinted()).toBe(0n);

  const tab = await openTab(link);
  await expect(panel(tab, "Your claim")).toContainText("You have claimed 1 card");
  expect(await chain.client.getTransactionCount({ address: site.payer })).toBe(1);

  await (await addAuthenticator(tab)).add(passkey);
  await tab.goto(site.url);
  await forgetEverything(tab);
  await signIn(tab);
  await expect(tab).toHaveURL(site.url + accountPath(await club.read.ownerOf([0n])));
});

test("a claim that somebody else delivers first is done, unless they took the card", async ({
  page,
  phone,
  site,
  club,
  chain,
  guard,
}) => {
  guard.allowConsoleError(/api\/sponsor\/payments/);
  const keys = createLinkKeys(2);
  const list = keys.map(({ address }) => address);
  const drop = await club.createDrop({ kind: "links", entries: list, perWallet: 2 });
  async function claimAfter(link, first: (call: Call) => Promise<unknown>) {
    const getThereFirst = async (route) => {
      await first(route.request().postDataJSON());
      await route.continue();
    };
    await page.route("**/api/sponsor/payments", getThereFirst, { times: 1 });
    await page.goto(linkUrl(site.url, drop, link));
    await press(page, CLAIM);
  }

  await claimAfter(keys[0], (call) => club.send({ calls: [call] }, 5));
  await expect(transactionDialog(page)).toContainText("You claimed");
  await finish(page);

  const theft = { account: chain.address(5), quantity: 1, list, link: keys[1] };
  await claimAfter(keys[1], async () => club.send(await planClaim(chain.client, drop, theft), 5));
  await expect(transactionDialog(page).getByRole("alert")).toContainText("used");
  expect(await phone.passkeys()).toHaveLength(1);
  expect(await chain.client.getTransactionCount({ address: site.payer })).toBe(0);
});

test("where passkeys can't work, the member is told why and where to go", async ({
  page,
  stack,
  context,
  newLinks,
}) => {
  const [link] = await newLinks(stack.appUrl, 1);
  const answer = panel(page, "Your claim");
  await page.goto(link);
  await expect(answer).toContainText("Passkeys don't work at an IP address.");

  await context.addInitScript(() => delete window.PublicKeyCredential);
  await follow(page, "Open this page at localhost");
  await expect(page).toHaveURL(link.replace("127.0.0.1", "localhost"));
  await expect(answer).toContainText("as is usual inside a mail or chat app");
  await expect(button(answer, "Copy this page's link")).toBeVisible();

  // Stands in for a site on plain HTTP: browsers count localhost as secure.
  await context.addInitScript(() =>
    Object.defineProperty(window, "isSecureContext", { value: false }),
  );
  await page.reload();
  await press(page, CLAIM);
  await expect(answer.getByRole("alert")).toContainText("a plain HTTP address");
});

test("when the site can't pay a wallet can, and when a wallet can't the site does", async ({
  page,
  phone,
  site,
  club,
  chain,
  newLinks,
  guard,
}) => {
  guard.allowConsoleError(/api\/sponsor\/payments/);
  const links = await newLinks(site.url, 2);
  const poor = chain.address(5);
  const balance = await chain.client.getBalance({ address: poor });
  await chain.controls.setBalance({ address: poor, value: 0n });
  try {
    await page.goto(links[0]);
    await press(page, "Connect wallet");
    await chooseWallet(page, 5);
    await press(page, "Claim");
    await expect(transactionDialog(page)).toContainText("Paid by this site");
    await confirm(page, "Claim");
  } finally {
    await chain.controls.setBalance({ address: poor, value: balance });
  }
  expect(await club.read.ownerOf([0n])).toBe(poor);
  await press(page, /^Your account/);
  await press(page, "Disconnect");

  await chain.controls.setBalance({ address: site.payer, value: 0n });
  await expect
    .poll(async () => (await page.request.get(`${site.url}/api/sponsor`)).json())
    .toMatchObject({ state: "no-coin" });
  await page.goto(links[1]);
  await page.reload();
  await expect(panel(page, "Your claim")).toContainText("run out of money for fees");
  await press(page, CLAIM);
  await expect(transactionDialog(page)).toContainText("Your link stays good");
  await agree(page, "Pay with a wallet");
  await agree(page, "Choose a wallet");
  await chooseWallet(page, 3);
  await confirm(page, "Claim");
  const account = await club.read.ownerOf([1n]);
  expect(account).not.toBe(chain.address(3));

  await page.goto(site.url + cardPath(club.collection, 1n));
  await press(page, "Send");
  await review(page, chain.address(2));
  await agree(page, "Send");
  await agree(page, "Pay with a wallet");
  await confirm(page, "Send");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  expect(await club.read.ownerOf([1n])).toBe(chain.address(2));
  expect(phone.prompts()).toBe(2);
});
