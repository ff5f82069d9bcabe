import { gzipSync } from "node:zlib";
import { zeroHash } from "viem";
import { encodeBatch } from "#lib/collection/batch.ts";
import { expect, expectUsable, follow, PHONE, press, test } from "../support/index.ts";

const SCRIPT_BUDGET_BYTES = 175_000;
const HOSTILE_NAME = `<img src=x onerror="alert(1)"></script>'&`;

const cardLinks = (page) => page.getByRole("list", { name: "Cards" }).getByRole("link");

test("the gallery pages, searches, sorts, and follows the chain", async ({
  page,
  chain,
  collection,
  write,
}) => {
  const recipient = chain.address(1);
  const rows = [
    { recipient, name: "Pawn", level: 1, quantity: 25 },
    { recipient, name: "Queen", level: 9, quantity: 1 },
  ];
  await write.mintBatch([zeroHash, 0n, ...encodeBatch(rows), 0n]);
  await chain.controls.increaseTime({ seconds: 60 });
  await write.transferFrom([recipient, chain.address(2), 0n]);

  await page.goto(`/collections/${collection}`);
  await expect(cardLinks(page)).toHaveCount(24);
  await follow(page, "Next");
  await expect(cardLinks(page)).toHaveText(["Pawn", "Queen"]);
  await follow(page, "Previous");
  await expect(cardLinks(page)).toHaveCount(24);

  await page.getByLabel("Sort by").selectOption("Highest level");
  await expect(cardLinks(page).first()).toHaveText("Queen");
  await page.getByLabel("Sort by").selectOption("Longest held");
  await expect(cardLinks(page).first()).toHaveAttribute("href", /\/cards\/1$/);

  await page.getByLabel("Search by name").fill("uEE");
  await page.keyboard.press("Enter");
  await expect(cardLinks(page)).toHaveText(["Queen"]);
  await write.mintCard(["Queen of Hearts", recipient]);
  await expect(cardLinks(page)).toHaveText(["Queen", "Queen of Hearts"]);
});

test("pages come whole from the server, and names stay text", async ({
  browser,
  baseURL,
  page,
  chain,
  collection,
  write,
}) => {
  await write.mintCard([HOSTILE_NAME, chain.address(2)]);
  const scriptless = await browser.newPage({ javaScriptEnabled: false, baseURL });

  for (const visitor of [page, scriptless]) {
    await visitor.goto(`/collections/${collection}`);
    await cardLinks(visitor).click();
    await expect(visitor.getByRole("heading", { level: 1 })).toHaveText(HOSTILE_NAME);
    await expect(visitor).toHaveTitle(`${HOSTILE_NAME} · Keepsake`);
    await expect(visitor.locator("img[src=x]")).toHaveCount(0);
  }
  await scriptless.close();
});

test("bad addresses and ids get 400, and unknown things 404", async ({
  request,
  chain,
  collection,
  write,
}) => {
  await write.mintCard(["King", chain.address(1)]);
  const expected = {
    "/collections/0x123": 400,
    "/accounts/nobody/approvals": 400,
    [`/collections/${collection}/cards/-1`]: 400,
    [`/collections/${collection}/cards/${2n ** 256n}`]: 400,
    [`/collections/${collection}/cards/x/image`]: 400,
    [`/collections/${chain.address(2)}`]: 404,
    [`/collections/${chain.deployment.factory}/admin`]: 404,
    [`/collections/${collection}/cards/1`]: 404,
    [`/collections/${collection}/cards/1/image`]: 404,
    "/nowhere": 404,
    [`/collections/${collection.toLowerCase()}/cards/0`]: 200,
    [`/collections/${collection}?cursor=stale`]: 200,
  };
  const found = {};
  for (const path of Object.keys(expected)) found[path] = (await request.get(path)).status();
  expect(found).toEqual(expected);
});

test("a picture is cached until an event changes it", async ({
  page,
  request,
  chain,
  collection,
  write,
}) => {
  await write.mintCard(["King", chain.address(1)]);
  await page.goto(`/collections/${collection}`);
  const image = cardLinks(page).locator("img");
  const first = await image.getAttribute("src");
  const before = await request.get(first);
  expect(before.headers()).toMatchObject({
    "content-type": "image/svg+xml",
    "cache-control": expect.stringContaining("immutable"),
    "content-security-policy": expect.stringMatching(/^default-src 'none'.*sandbox$/),
  });

  await write.setLevel([0n, 5n]);
  await expect(image).not.toHaveAttribute("src", first);
  const after = await request.get(await image.getAttribute("src"));
  expect(await after.text()).not.toBe(await before.text());
  expect(await (await request.get(first)).text()).toBe(await before.text());
});

test("a script that found its way into a page would not run", async ({ page, guard }) => {
  guard.allowConsoleError(/Content Security Policy/);
  await page.goto("/");
  const hasRun = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement("script"), { text: "ran = true" }));
    return "ran" in window;
  });
  expect(hasRun).toBe(false);
});

test("a visitor with no wallet gets at most 175 kB of script", async ({
  page,
  chain,
  collection,
  write,
}) => {
  await write.mintCard(["King", chain.address(1)]);
  const pages = {
    home: "/",
    gallery: `/collections/${collection}`,
    card: `/collections/${collection}/cards/0`,
  };

  for (const [name, path] of Object.entries(pages)) {
    // By its first news a page has asked for all that it loads by itself.
    await Promise.all([page.waitForResponse(/\/api\/news/), page.goto(path)]);
    const urls = await page.evaluate(() =>
      performance.getEntriesByType("resource").map((entry) => entry.name),
    );
    let bytes = 0;
    for (const url of new Set(urls.filter((url) => /\.js($|\?)/.test(url)))) {
      bytes += gzipSync(await (await page.request.get(url)).body()).length;
    }
    console.log(`    ${name}: ${(bytes / 1000).toFixed(1)} kB of gzipped script`);
    expect(bytes).toBeGreaterThan(50_000);
    expect(bytes).toBeLessThanOrEqual(SCRIPT_BUDGET_BYTES);
  }
});

test("public pages and the wallet chooser pass axe at 375 px", async ({
  page,
  chain,
  collection,
  write,
  guard,
}) => {
  guard.allowConsoleError(/status of 40[04]/);
  await write.mintCard(["W".repeat(128), chain.address(1)]);
  await page.setViewportSize(PHONE);
  const root = `/collections/${collection}`;

  for (const path of ["/", root, `${root}/cards/0`, `${root}/cards/1`, "/accounts/x", "/new"]) {
    await page.goto(path);
    await expectUsable(page);
  }
  await press(page, "Connect wallet");
  await expect(page.getByRole("button", { name: "Demo account 1" })).toBeVisible();
  await expectUsable(page);
});
