import { parseEther } from "viem";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { packsCall } from "#lib/rewards/packs/pack.ts";
import { revealCall } from "#lib/rewards/packs/reveal.ts";
import { accountPath, collectionPath, packPath } from "#lib/site/paths.ts";
import { studioOf } from "../../test/rewards/packs/studio.ts";
import { send } from "../../test/support/transactions.ts";
import {
  button,
  confirm,
  confirmTyping,
  connectDemoAccount,
  expect,
  expectUsable,
  finish,
  follow,
  itemsOf,
  panel,
  PHONE,
  press,
  review,
  submit,
  tiles,
  transact,
  transactionDialog,
  upload,
} from "../support/index.ts";
import { test } from "../support/passkeys.ts";

const newCards = (page) => itemsOf(page, "Your new cards");

test("an issuer defines, gives and sells packs, and a member buys, opens, sends and revokes", async ({
  page,
  open,
  chain,
  collection,
  read,
  request,
  indexed,
}) => {
  const [member, friend, market] = [2, 3, 4].map((number) => chain.address(number));
  const list = async (path: string) => {
    await indexed();
    return (await (await request.get(`/api/v1${path}`)).json()).items;
  };

  await open("/packs", 1);
  const form = panel(page, "New pack");
  await form.getByLabel("Pack name").fill("Openings <b>");
  await form.getByLabel("Card 1: name").fill("Pawn");
  await form.getByLabel("Card 1: weight").fill("0");
  await expect(form).toContainText("Line 1: The weight “0” can't be used.");
  await form.getByLabel("Card 1: weight").fill("3");
  await form.getByLabel("Card 2: name").fill("Queen");
  await form.getByLabel("Card 2: level").fill("5");
  await form.getByLabel("Card 2: weight").fill("1");
  await expect(form.getByRole("row")).toHaveText([/Each draw/, "Pawn175%", "Queen525%"]);
  await expectUsable(page);
  await transact(form, "Define the pack", "Define");

  await upload(form.getByLabel("Choose files"), {
    "single.csv": "name,level,weight,description\nKing,10,1,The only one",
  });
  await expect(form.getByRole("row").last()).toHaveText("King10100%");
  await submit(page, { "Pack name": "Single", "Cards in a pack": "1" }, "Define the pack");
  await confirm(page, "Define");
  expect((await read.designOf(["King"])).description).toBe("The only one");

  const single = panel(page, "Single");
  await single.getByText("Give to a list").click();
  const giveToList = async () => {
    await upload(single.getByLabel("List", { exact: true }), {
      "list.csv": `wallet,packs\n${member},4`,
    });
    await expect(single).toContainText("1 address in list.csv");
    await press(single, "Give to the list");
  };
  await giveToList();
  await confirm(page, "Give");
  await giveToList();
  await expect(single).toContainText("Everyone on this list has had their packs.");

  const booster = panel(page, "Openings <b>");
  await booster.getByText("Put on sale").click();
  await booster.getByLabel("Payment").selectOption("coin");
  await booster.getByLabel("Price of a pack").fill("0.25");
  await transact(booster, "Start the sale");

  await open("");
  await submit(page, { "New cap": "3" }, "Set the cap");
  await expect(transactionDialog(page)).toContainText("still hold 4 cards");
  await press(transactionDialog(page), "Cancel");

  await send(chain, { to: collection, data: collectionCall("setMaxSupply", [20n]) });
  await submit(page, { Copies: "18", Recipient: friend }, "Mint");
  await expect(transactionDialog(page)).toContainText("18 more cards the cap has no room for 2 of");
  await press(transactionDialog(page), "Cancel");

  await page.goto(collectionPath(collection));
  await connectDemoAccount(page, 2);
  await follow(panel(page, "Packs"), /^Openings/);
  await expect(panel(page, "What may come out")).toContainText("75%");
  await submit(page, { "How many": "2" }, "Buy for 0.5 ETH");
  await confirm(page, "Buy");
  await press(page, "Open Openings <b>");
  await expect(newCards(page)).toHaveCount(5);
  await expect(page.getByText("5 new cards.")).toBeVisible();
  expect((await newCards(page).locator("bdi").allTextContents()).join("")).toMatch(
    /^(Pawn)*(Queen)*$/,
  );
  await expectUsable(page);
  await press(page, "Done");
  expect(await read.balanceOf([member])).toBe(5n);

  // An opening that was begun elsewhere, and left.
  const studio = studioOf(chain, collection);
  const place = await studio.place();
  await studio.open({ ...place, id: 1, name: "Single", cardsPerPack: 1 }, 2);
  await page.goto(accountPath(member));
  await press(page, "Reveal");
  await expect(newCards(page)).toHaveText([/King/]);
  await press(page, "Done");

  await press(page, "Send packs");
  await page.getByRole("dialog").getByLabel("Openings <b>").fill("1");
  await page.getByRole("dialog").getByLabel("Single").fill("2");
  await review(page, friend);
  await confirm(page, "Send");
  await expect(panel(page, "Sealed packs")).not.toContainText("Openings");

  await send(chain, packsCall(place, "safeTransferFrom", [member, market, 99n, 0n, "0x"]), 2);
  await send(chain, packsCall(place, "setApprovalForAll", [market, true]), 2);
  await page.goto(`${accountPath(member)}/approvals`);
  await transact(panel(page, "Who may move these packs"), /^Revoke/, "Revoke");
  await expect(panel(page, "Who may move these packs")).toBeHidden();

  await page.goto(packPath(collection, 1));
  await page.getByText("Don't want them?").click();
  await press(page, "Burn them unopened");
  await confirmTyping(page, "burn", "Burn");

  const ofCollection = (items) => items.filter((item) => item.collection === collection);
  expect(ofCollection(await list(`/accounts/${friend}/packs`))).toMatchObject([
    { id: 0, amount: 1 },
    { id: 1, amount: 2 },
  ]);
  expect(await list(`/collections/${collection}/packs`)).toMatchObject([
    {
      id: 0,
      name: "Openings <b>",
      issued: 2,
      opened: 1,
      sale: { sold: 2, price: `${parseEther("0.25")}` },
    },
    { id: 1, issued: 3, opened: 1, sale: null, odds: [{ name: "King", level: 10, weight: 1 }] },
  ]);
  expect((await request.get(`${packPath(collection, 2)}/image`)).status()).toBe(404);
});

test("a member with a passkey opens with one prompt, and collects a draw that had to wait", async ({
  page,
  phone,
  site,
  chain,
  collection,
  read,
}) => {
  const studio = studioOf(chain, collection);
  const pack = await studio.define();
  await studio.sell(pack);
  await page.setViewportSize(PHONE);
  await page.emulateMedia({ reducedMotion: "reduce" });

  await page.goto(site.url + packPath(collection, pack.id));
  await press(page, "Claim with a passkey");
  await finish(page);
  const prompts = phone.prompts();
  await press(page, "Open Booster");
  await expect(newCards(page)).toHaveCount(5);
  await expect(page.locator("[data-playing]")).toHaveCount(0);
  await expectUsable(page);
  await press(page, "Done");
  expect(phone.prompts()).toBe(prompts + 1);
  await page.goto(site.url + accountPath(await read.ownerOf([0n])));
  await expect(tiles(page)).toHaveCount(5);

  const opener = chain.address(6);
  await studio.give(pack, opener);
  const opening = await studio.open(pack, 6);
  await studio.write.setMinter([pack.contract, false]);
  await send(chain, revealCall(opening));
  await page.goto(site.url + accountPath(opener));
  await press(page, "Collect");
  await expect(page.getByRole("dialog")).toContainText("withdrawn the minter role");
  await studio.write.setMinter([pack.contract, true]);
  await button(page, "Try again").click();
  await expect(newCards(page)).toHaveCount(5);
  expect(await read.balanceOf([opener])).toBe(5n);

  // The site finishes one that is abandoned, in its second round.
  await studio.give(pack, opener);
  await studio.open(pack, 6);
  await expect.poll(() => read.balanceOf([opener]), { timeout: 45_000 }).toBe(10n);
});

test("a site without the contracts says so, and its other pages work", async ({
  page,
  chain,
  collection,
  startSite,
}) => {
  const url = await startSite({ deployment: { ...chain.deployment, packsFactory: undefined } });
  await page.goto(`${url}${collectionPath(collection)}/admin/packs`);
  await expect(page.getByText("This site has no contracts for packs yet.")).toBeVisible();
  await page.goto(url + accountPath(chain.address(1)));
  await expect(tiles(page).first()).toBeVisible();
  expect((await page.request.get(url + packPath(collection, 0))).status()).toBe(404);
});
