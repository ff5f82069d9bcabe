import type { Page } from "@playwright/test";
import { decodeMetadata } from "#lib/collection/cards/metadata.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { accountPath, cardPath } from "#lib/site/paths.ts";
import { idleFor, newAddress, newClub } from "../../test/holder/club.ts";
import { ANN, BOB, test } from "../support/holder.ts";
import {
  button,
  confirm,
  download,
  expect,
  expectUsable,
  follow,
  PHONE,
  press,
  review,
  tiles,
  transactionDialog,
} from "../support/index.ts";

test("holding time follows an idle chain, whatever the visitor's clock says", async ({
  page,
  chain,
  club,
  ann,
  bob,
  visit,
}) => {
  await club.mint("King", ann);
  await idleFor(chain, 100);
  await (await newClub(chain, "Go Club")).mint("Stone", ann);
  await idleFor(chain, 42);
  await page.clock.setSystemTime(new Date("2001-01-01"));

  await visit(accountPath(ann), ANN);
  await expect(tiles(page)).toHaveText([
    /King.*Held for 142 days.*Chess Club/,
    /Stone.*Held for 42 days.*Go Club/,
  ]);
  const timer = page.getByRole("timer").first();
  await expect(timer).not.toHaveText(await timer.innerText());

  await page.getByLabel("Select King #0").check();
  await press(page, "Send");
  await review(page, bob);
  await expect(transactionDialog(page)).toContainText("This restarts a 142-day clock.");
});

test("a card stays listed through custody, and its next owner starts a clock", async ({
  page,
  chain,
  club,
  ann,
  bob,
  visit,
}) => {
  const [king, vault] = [await club.mint("King", ann), newAddress()];
  await club.whitelist(vault);
  await idleFor(chain, 20);
  await page.setViewportSize(PHONE);
  await visit(accountPath(ann), ANN);
  await page.getByLabel("Select King #0").check();
  await press(page, "Send");
  await review(page, vault);
  await expect(transactionDialog(page)).toContainText("The clock is kept, at 20 days.");
  await confirm(page, "Send");
  await expect(tiles(page)).toHaveText([/Held for 20 days.*With a custodian/]);
  await expect(page.getByLabel("Select King #0")).toBeHidden();

  await idleFor(chain, 10);
  await club.transfer(king, vault, bob);
  await expect(page.getByText("No cards yet")).toBeVisible();
  await visit(accountPath(bob), BOB);
  await expect(tiles(page)).toContainText("Clock runs for an earlier holder");
  await expectUsable(page);
  await press(page, "Start my clock");
  await expect(transactionDialog(page)).toContainText("This restarts a 30-day clock");
  await confirm(page, "Start my clock");
  await expect(tiles(page)).toHaveText([/Held for 00:0\d:\d\dChess Club$/]);
  expect((await club.clockOf(king)).holder).toBe(bob);

  await page.getByRole("link", { name: "King" }).click();
  const timeline = page.getByRole("region", { name: "Holders over time" }).getByRole("listitem");
  await expect(timeline).toHaveText([/30 days.*10 days of it in other hands/, /\(you\).*so far/]);
  await expectUsable(page);
});

test("the list is public and paged, and a selection spans its pages", async ({
  page,
  request,
  club,
  ann,
  visit,
}) => {
  await club.mintMany(26, ann);
  await visit(accountPath(ann.toLowerCase()));
  await expect(tiles(page)).toHaveCount(24);
  await expect(page.getByRole("checkbox")).toHaveCount(0);
  expect(await (await request.get(accountPath(ann))).text()).toContain(">Chess Club #100</bdi>");

  await visit(accountPath(ann), ANN);
  await page.getByLabel("Select Chess Club #100").check();
  await follow(page, "Next");
  await expect(tiles(page)).toHaveCount(2);
  await press(page, "Select this page");
  await expect(page.getByText("3 selected")).toBeVisible();
  await press(page, "Select all");
  await expect(page.getByText("26 selected")).toBeVisible();
});

const save = (page: Page, format: string) => download(button(page, `Save as ${format}`));

test("a card's picture is saved as SVG or PNG", async ({ page, club, ann, visit }) => {
  await club.mint("King / Rook", ann);
  await visit(cardPath(club.collection, "0"));
  const { image = "" } = (await decodeMetadata(await club.read.tokenURI([0n]))) ?? {};

  const svg = await save(page, "SVG");
  expect([svg.name, svg.text]).toEqual(["king-rook-0.svg", await (await fetch(image)).text()]);
  const png = await save(page, "PNG");
  expect(png.name).toBe("king-rook-0.png");
  expect([png.bytes.readUInt32BE(16), png.bytes.readUInt32BE(20)]).toEqual([1500, 2100]);
  // A blank canvas of that size packs into far less.
  expect(png.bytes.length).toBeGreaterThan(200_000);

  const bitmap =
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==";
  const metadata = btoa(JSON.stringify({ image: `data:image/png;base64,${bitmap}` }));
  await club.asIssuer(
    collectionCall("setTokenURI", [0n, `data:application/json;base64,${metadata}`]),
  );
  await visit(cardPath(club.collection, "0"));
  expect((await save(page, "PNG")).bytes.toString("base64")).toBe(bitmap);
  expect((await save(page, "SVG")).text).toContain(`href="data:image/png;base64,${bitmap}"`);
});
