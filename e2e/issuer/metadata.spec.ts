import { concat, encodeAbiParameters, type Hex, size, toHex } from "viem";
import { setBaseUri } from "#lib/issuer/metadata/set-base-uri.ts";
import { cardImagePath, cardPath, collectionPath } from "#lib/site/paths.ts";
import { unwrap } from "../../test/collection/art/renderer.ts";
import { giveEachTestAKing, expectNoFetchByServer } from "../support/art.ts";
import {
  confirm,
  confirmTyping,
  expect,
  expectAccessible,
  follow,
  panel,
  press,
  submit,
  test,
  transact,
  transactWith,
} from "../support/index.ts";

const OTHER_RENDERER = "0x0000000000000000000000000000000000004700";

/** The code of a contract that gives one answer to every call. */
function answering(text: string): Hex {
  const answer = encodeAbiParameters([{ type: "string" }], [text]);
  // PUSH2 size, DUP1, PUSH1 10, PUSH0, CODECOPY, PUSH0, RETURN
  return concat(["0x61", toHex(size(answer), { size: 2 }), "0x80600a5f395ff3", answer]);
}

giveEachTestAKing();

test("describes the collection, while its page follows", async ({
  page,
  context,
  collection,
  guard,
  read,
  open,
  openTab,
}) => {
  guard.allowOutsideRequest(/art\.example/);
  await context.route("https://art.example/**", (route) => route.abort());
  const gallery = await openTab(collectionPath(collection));
  await open("/metadata", 1);
  await expect(page.getByRole("img", { name: "The collection's image" })).toBeVisible();
  await expectAccessible(page);

  const details = { description: "Since 1921.", image: "https://art.example/logo.png" };
  await submit(
    page,
    { Description: details.description, "Image URL": details.image },
    "Save details",
  );
  await confirm(page, "Save");
  expect(JSON.parse(String(unwrap(await read.contractURI(), "application/json")))).toMatchObject(
    details,
  );
  await expect(gallery.getByText(details.description)).toBeVisible();
});

test("points cards elsewhere and back, while a card's page follows", async ({
  page,
  context,
  collection,
  guard,
  open,
  openTab,
}) => {
  guard.allowOutsideRequest(/cards\.example/);
  await context.route("https://cards.example/lost/*", (route) => route.abort());
  await context.route("https://cards.example/king", (route) =>
    route.fulfill({ json: { description: "Kept outside" } }),
  );
  const card = await openTab(cardPath(collection, 0n));
  const metadata = panel(card, "Metadata");
  await open("/metadata", 1);

  await transactWith(
    page,
    { "Base URI": "https://cards.example/lost/" },
    "Use this base URI",
    "Use it",
  );
  await expect(metadata).toContainText("couldn't be loaded");
  await expect(metadata).toContainText("https://cards.example/lost/0");
  await expect(card.getByRole("heading", { level: 1 })).toHaveText("King");
  await expect(card.getByRole("img", { name: "King, level 1" })).toBeVisible();

  const own = panel(page, "One card's own metadata");
  await own.getByLabel("Card id").fill("9");
  await expect(own).toContainText("never minted");
  await transactWith(
    page,
    { "Card id": "0", "Card's URI": "https://cards.example/king" },
    "Set URI",
  );
  await expect(metadata).toContainText("Kept outside");

  await own.getByLabel("Card id").fill("0");
  await transact(own, "Clear");
  await expect(own).toContainText("Card #0 has no URI of its own.");
  await expect(metadata).toContainText("https://cards.example/lost/0");

  await transact(panel(page, "Metadata hosted elsewhere"), "Clear");
  await expect(metadata).toContainText("On the chain");
});

test("the server never fetches outside metadata", async ({ page, collection, issuer, indexed }) => {
  const pointAt = async (host: string): Promise<void> => {
    await issuer.send(setBaseUri(`http://${host}/`));
    await indexed();
  };
  const paths = [
    collectionPath(collection),
    cardPath(collection, 0n),
    cardImagePath(collection, 0n),
  ];
  await expectNoFetchByServer(page, pointAt, paths);
});

test("changes the renderer, restores it and freezes", async ({
  page,
  chain,
  collection,
  read,
  open,
  openTab,
}) => {
  const bytecode = answering('data:application/json,{"description":"Drawn by another"}');
  await chain.controls.setCode({ address: OTHER_RENDERER, bytecode });
  const card = await openTab(cardPath(collection, 0n));
  await open("/metadata", 1);

  await submit(page, { "Renderer's address": chain.deployment.factory }, "Use this renderer");
  await expect(page.getByText("This address is not a renderer")).toBeVisible();
  await transactWith(page, { "Renderer's address": OTHER_RENDERER }, "Use this renderer", "Use it");
  await expect(panel(card, "Metadata")).toContainText("Drawn by another");

  await transact(panel(page, "Renderer"), "Restore");
  await expect(panel(card, "Metadata")).toContainText("A card from Test Cards.");

  await press(page, "Freeze metadata");
  await confirmTyping(page, "freeze", "Freeze");
  expect(await read.isMetadataFrozen()).toBe(true);
  await expect(page.getByText("The metadata is frozen for good.")).toBeVisible();
  for (const label of ["Base URI", "Card's URI", "Renderer's address"]) {
    await expect(page.getByLabel(label, { exact: true })).toBeDisabled();
  }
  await expect(page.getByLabel("Description", { exact: true })).toBeEnabled();
  await follow(page, "Designs");
  await expect(page.getByRole("button", { name: "Save design" })).toBeDisabled();
});
