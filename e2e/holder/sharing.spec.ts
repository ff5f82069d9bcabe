import type { APIRequestContext, Page } from "@playwright/test";
import sharp from "sharp";
import { toHex } from "viem";
import { EMPTY_DESIGN } from "#lib/collection/designs/design.ts";
import { setDesign } from "#lib/issuer/metadata/set-design.ts";
import { createLinkKeys, linkUrl } from "#lib/rewards/drops/links.ts";
import { cardPath, collectionPath, dropPath, invitationPath, packPath } from "#lib/site/paths.ts";
import { CARD_MIDDLE, colourAt, RED, square } from "../../test/holder/sharing/pixels.ts";
import { studioOf } from "../../test/rewards/packs/studio.ts";
import { startServer } from "../../test/support/proxy.ts";
import { expect, expectUsable, PHONE, press } from "../support/index.ts";
import { test } from "../support/rewards.ts";

/** Reads a page's head as a chat does: with no script, and as an agent that Next doesn't know. */
function crawler(request: APIRequestContext, page: Page) {
  return async (path: string, headers: Record<string, string> = {}) => {
    const response = await request.get(path, { headers: { "user-agent": "", ...headers } });
    const [head = ""] = (await response.text()).split("</head>");
    return page.evaluate((html) => {
      const tags = new DOMParser().parseFromString(html, "text/html").querySelectorAll("meta");
      return Object.fromEntries(
        Array.from(tags, (tag) => [tag.getAttribute("property") ?? tag.name, tag.content]),
      );
    }, head);
  };
}

test("each kind of link has its words and a picture", async ({
  request,
  page,
  chain,
  club,
  indexed,
}) => {
  const { collection } = club;
  const name = '"왕" <b> & ملك';
  await club.mint(2, 3, name);
  const drop = await club.createDrop();
  const pack = await studioOf(chain, collection).define();
  await indexed();

  const pictures = new Set<string>();
  for (const [path, title, description] of [
    [cardPath(collection, 0n), name, /^Level 1, held since \d+ \w+ \d+\. A card from Test Cards/],
    [collectionPath(collection), "Test Cards", /^Cards that remember/],
    [
      dropPath(collection, drop.id),
      "Claim Founder",
      /^A drop from Test Cards\. Free, for anyone\.$/,
    ],
    [packPath(collection, pack.id), "Booster", /^A sealed pack of 5 cards from Test Cards/],
    [invitationPath(collection), "An invitation from Test Cards", /^A card is waiting/],
  ] as const) {
    const tags = await crawler(request, page)(path);
    expect(tags).toMatchObject({
      "og:title": title,
      "og:description": expect.stringMatching(description),
      "twitter:card": "summary_large_image",
      "twitter:title": title,
      "twitter:image": tags["og:image"],
    });

    const picture = await request.get(tags["og:image"]);
    expect(picture.headers()["cache-control"], path).toContain("immutable");
    const png = await picture.body();
    expect(await sharp(png).metadata()).toMatchObject({ format: "png", width: 1200, height: 630 });
    pictures.add(png.toString("base64"));
    await test.info().attach(title, { body: png, contentType: "image/png" });
  }
  expect(pictures.size).toBe(5);

  const missing = [cardPath(collection, 9n), dropPath(collection, 9), packPath(collection, 9)];
  for (const path of [...missing, collectionPath(chain.address(2))]) {
    expect((await request.get(`${path}/share.png`)).status(), path).toBe(404);
  }
});

test("a picture follows its card's art, and no made-up version or host sticks", async ({
  request,
  page,
  club,
  issuer,
  indexed,
  stack,
}) => {
  await club.mint(2);
  const path = cardPath(club.collection, 0n);
  const pictureUrl = async (headers?: Record<string, string>) => {
    await indexed();
    return (await crawler(request, page)(path, headers))["og:image"];
  };

  const proxied = { "x-forwarded-host": "cards.example", "x-forwarded-proto": "https" };
  expect(await pictureUrl(proxied)).toContain(`https://cards.example${path}/share.png?v=`);
  const drawn = await pictureUrl();
  expect(drawn).toContain(`${stack.appUrl}${path}/share.png?v=`);

  const picture = toHex(await square(RED).png().toBuffer());
  await issuer.send(setDesign("King", { ...EMPTY_DESIGN, pictureType: "image/png", picture }));
  await expect.poll(pictureUrl).not.toBe(drawn);
  const designed = await request.get(await pictureUrl());
  expect(await colourAt(await designed.body(), CARD_MIDDLE)).toBe(RED);

  const { etag = "" } = designed.headers();
  for (const url of [drawn, `${path}/share.png?v=made-up`]) {
    expect((await request.get(url)).headers()).toMatchObject({ etag, "cache-control": "no-cache" });
  }
  expect((await request.get(drawn, { headers: { "if-none-match": etag } })).status()).toBe(304);
});

test("a site with an address of its own names that, and draws a card that is kept outside", async ({
  request,
  page,
  club,
  write,
  startSite,
}) => {
  const asked: unknown[] = [];
  const host = await startServer(({ url }) => (asked.push(url), Response.json({})));
  await club.mint(2);
  await write.setTokenURI([0n, `${host.url}/0.json`]);
  const site = await startSite({ siteUrl: "https://cards.example" });

  const path = cardPath(club.collection, 0n);
  const tags = await crawler(request, page)(site + path, { "x-forwarded-host": "forged.example" });
  expect(tags["og:image"]).toContain(`https://cards.example${path}/share.png`);
  await expect(await request.get(`${site}${path}/share.png`)).toBeOK();
  // Later tests see this card on the home page.
  await write.setTokenURI([0n, ""]);
  await host.stop();
  expect(asked).toEqual([]);
});

test("Share and Copy link hand over the plain link, whatever the browser lacks", async ({
  page,
  context,
  club,
  open,
  stack,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.setViewportSize(PHONE);
  await club.mint(2);
  const card = stack.appUrl + cardPath(club.collection, 0n);
  await page.goto(card);
  const clipboard = await page.evaluateHandle(() => navigator.clipboard);

  // As on plain HTTP.
  await page.evaluate(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await press(page, "Share");
  await expect(page.getByText("Link copied.")).toBeVisible();
  expect(await clipboard.evaluate((api) => api.readText())).toBe(card);
  await expectUsable(page);

  await page.evaluate(() => (document.execCommand = () => false));
  await press(page, "Share");
  await expect(page.getByText(`Copy this link: ${card}`)).toBeVisible();

  const shared = await page.evaluateHandle(() => {
    const shared: unknown[] = [];
    navigator.share = async (data) => {
      shared.push(data);
      throw new DOMException("The sheet was closed.", "AbortError");
    };
    return shared;
  });
  await press(page, "Share");
  await expect(page.getByText("Copy this link")).toBeHidden();
  expect(await shared.jsonValue()).toEqual([{ title: "King", url: card }]);

  const [key] = createLinkKeys(1);
  const drop = await club.createDrop({ kind: "links", entries: [key.address] });
  for (const visit of [() => page.goto(linkUrl(stack.appUrl, drop, key)), () => open("/rewards")]) {
    await page.evaluate(() => navigator.clipboard?.writeText(""));
    await visit();
    await press(page, "Copy link");
    await expect(page.getByText("Link copied. It shows the drop but claims nothing")).toBeVisible();
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    expect(copied).toBe(stack.appUrl + dropPath(club.collection, drop.id));
    await expectUsable(page);
  }
});
