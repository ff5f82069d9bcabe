import { size } from "viem";
import { EMPTY_DESIGN } from "#lib/collection/designs/design.ts";
import { setDesign } from "#lib/issuer/metadata/set-design.ts";
import { cardImagePath, cardPath, collectionPath } from "#lib/site/paths.ts";
import {
  giveEachTestAKing,
  expectNoFetchByServer,
  grainyFile,
  pictureIn,
  sizeOf,
  svgFile,
} from "../support/art.ts";
import {
  confirm,
  expect,
  expectAccessible,
  panel,
  press,
  submit,
  test,
  transact,
  transactionDialog,
  transactWith,
} from "../support/index.ts";

giveEachTestAKing();

test("gives a name a design, edits it and removes it, while a gallery follows", async ({
  page,
  collection,
  read,
  open,
  openTab,
}) => {
  const gallery = await openTab(collectionPath(collection));
  const listed = gallery.getByRole("list", { name: "Cards" }).locator("img");
  const saved = panel(page, "Saved designs");
  await open("/designs", 1);
  await expect(saved).toContainText("No designs yet");

  await submit(page, { "Card name": "King" }, "Save design");
  await expect(page.getByText("Add a description, a trait or a picture.")).toBeVisible();
  await page.getByLabel("Art", { exact: true }).selectOption("upload");
  await page
    .getByLabel("Picture", { exact: true })
    .setInputFiles(await grainyFile(page, "image/png", 900, 600));
  await expect(page.getByText(/The picture takes [\d.]+ kB. Storing it costs about/)).toBeVisible();
  await press(page, "Add a trait");
  await page.getByLabel("Trait 1 name").fill("Level");
  await submit(page, { "Trait 1 value": "Hearts", Description: "<b>Tall</b>" }, "Save design");
  await expect(page.getByText("Every card has “Level” already.")).toBeVisible();
  await expectAccessible(page);
  await transactWith(page, { "Trait 1 name": "Suit" }, "Save design", "Save");

  const design = await read.designOf(["King"]);
  expect(design).toMatchObject({
    description: "<b>Tall</b>",
    traits: [{ name: "Suit", value: "Hearts" }],
  });
  expect(size(design.picture)).toBeGreaterThan(10_000);
  const uri = `data:${design.pictureType};base64,${Buffer.from(design.picture.slice(2), "hex").toString("base64")}`;
  await expect(saved).toContainText("Suit: Hearts");
  await expect.poll(() => pictureIn(listed)).toBe(uri);

  await press(saved, "Edit King");
  await expect(page.getByText(/The saved picture .* stays/)).toBeVisible();
  await press(page, "Remove trait 1");
  await submit(page, { Description: "Taller" }, "Save design");
  await expect(transactionDialog(page)).toContainText("This replaces the design of King.");
  await confirm(page, "Save");
  expect(await read.designOf(["King"])).toEqual({ ...design, description: "Taller", traits: [] });
  await expect(saved).toContainText("Taller");

  await transact(saved, "Remove");
  await expect(saved).toContainText("No designs yet");
  await expect.poll(() => pictureIn(listed)).toBeUndefined();
});

test("scales, crops or keeps each type of picture, and refuses other files", async ({
  page,
  open,
}) => {
  await open("/designs", 1);
  await page.getByLabel("Art", { exact: true }).selectOption("upload");
  const file = page.getByLabel("Picture", { exact: true });
  const preview = page.getByRole("img", { name: /^Preview of/ });

  let shown = "";
  async function nextPicture() {
    await expect.poll(async () => (await pictureIn(preview)) ?? shown).not.toBe(shown);
    shown = (await pictureIn(preview)) ?? "";
    const buffer = Buffer.from(shown.slice(shown.indexOf(",") + 1), "base64");
    expect(buffer.length).toBeLessThanOrEqual(48_000);
    const { width, height } = await sizeOf(page, shown);
    return { buffer, ratio: width / height };
  }

  const drawing = svgFile('<circle r="5"/><script>alert(1)</script>');
  await file.setInputFiles(drawing);
  expect((await nextPicture()).buffer).toEqual(drawing.buffer);
  await file.setInputFiles(svgFile('<circle r="5"/>'.repeat(4_000)));
  expect((await nextPicture()).ratio).toBeCloseTo(1);

  const snapshot = await grainyFile(page, "image/jpeg", 30, 60);
  await file.setInputFiles({
    ...snapshot,
    buffer: Buffer.concat([snapshot.buffer, Buffer.from("Taken at home")]),
  });
  expect((await nextPicture()).buffer.includes("Taken at home")).toBe(false);

  await file.setInputFiles(await grainyFile(page, "image/webp", 400, 200));
  expect((await nextPicture()).ratio).toBeCloseTo(2, 1);
  await page.getByLabel("Crop it").check();
  expect((await nextPicture()).ratio).toBe(1);

  await file.setInputFiles({ ...snapshot, buffer: Buffer.from("name,level") });
  await expect(page.getByText("This file is not a PNG, JPEG, WebP or SVG picture.")).toBeVisible();
  await file.setInputFiles(svgFile("<unclosed>"));
  await expect(page.getByText("This picture can't be read.")).toBeVisible();
});

test("shows an image from a URL, and the drawn card when it fails", async ({
  page,
  collection,
  guard,
  open,
}) => {
  const url = "https://art.example/king.svg";
  guard.allowOutsideRequest(/art\.example/);
  await page.route(url, (route) =>
    route.fulfill({ contentType: "image/svg+xml", body: svgFile("").buffer }),
  );
  await open("/designs", 1);
  await page.getByLabel("Art", { exact: true }).selectOption("url");
  await submit(page, { "Card name": "King", "Image URL": "javascript:alert(1)" }, "Save design");
  await expect(page.getByText("The URL must begin with https://, ipfs:// or ar://.")).toBeVisible();
  await submit(page, { "Image URL": url }, "Save later");
  await panel(page, "Changes to save").getByRole("button", { name: /^Save/ }).click();
  await confirm(page, "Save");

  await page.goto(cardPath(collection, 0n));
  await expect(page.locator(`img[src="${url}"]`)).toBeVisible();
  await page.route(url, (route) => route.fulfill({ status: 404 }));
  await page.reload();
  await expect(page.getByRole("img", { name: "King, level 1" })).toBeVisible();
  await expect(page.locator(`img[src="${url}"]`)).toBeHidden();
});

test("the server never fetches a design's URL", async ({ page, collection, issuer, indexed }) => {
  const pointAt = async (host: string): Promise<void> => {
    await issuer.send(setDesign("King", { ...EMPTY_DESIGN, imageUrl: `https://${host}/king.png` }));
    await indexed();
  };
  const root = collectionPath(collection);
  const paths = [
    root,
    `${root}/admin/designs`,
    cardPath(collection, 0n),
    cardImagePath(collection, 0n),
  ];
  await expectNoFetchByServer(page, pointAt, paths);
});

test("finds a design by its name while the index is down", async ({
  page,
  issuer,
  outages,
  open,
}) => {
  await issuer.send(setDesign("King", { ...EMPTY_DESIGN, description: "Tall" }));
  await outages.takeIndexDown();
  await open("/designs", 1);
  await expect(panel(page, "Saved designs")).toContainText("This list is unavailable");

  await page.getByLabel("Card name").fill("King");
  await press(page, "Edit that one");
  await expect(page.getByLabel("Description")).toHaveValue("Tall");
  await press(page, "Stop editing");
  await expect(page.getByLabel("Description")).toHaveValue("");
});
