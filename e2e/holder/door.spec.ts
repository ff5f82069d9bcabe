import type { Page } from "@playwright/test";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { planAddWallet } from "#lib/holder/passkeys/change-signers.ts";
import { doorPath } from "#lib/holder/sign-in/pass-message.ts";
import { accountPath, cardPath, collectionPath } from "#lib/site/paths.ts";
import { membersOf } from "../../test/sponsor/payer.ts";
import { send } from "../../test/support/transactions.ts";
import { holdUp, removeFilm, WITH_CAMERA } from "../support/camera.ts";
import {
  button,
  connectDemoAccount,
  download,
  expect,
  expectUsable,
  finish,
  follow,
  panel,
  PHONE,
  press,
  submit,
  upload,
} from "../support/index.ts";
import { test } from "../support/passkeys.ts";
import { steady } from "../support/steady.ts";

test.use({ ...WITH_CAMERA, viewport: PHONE });
test.afterAll(removeFilm);

const HOUR = 3_600_000;

/** Presses the button, and gives the pass as a picture and as text. */
async function showPass(page: Page) {
  await page.getByRole("button", { name: "Show my pass" }).first().click();
  const picture = await page.getByRole("img", { name: "Your pass, as a QR code" }).screenshot();
  return { picture, text: await page.getByLabel("Your pass, as text").inputValue() };
}

const verdictOf = (door: Page) => panel(door, "Verdict");
const paste = (door: Page, text: string) => submit(door, { "Paste a pass": text }, "Check");

async function expectVerdict(door: Page, word: string, details: RegExp) {
  await expect(verdictOf(door)).toHaveText(new RegExp(`^\\s*${word}.*${details.source}`));
}

test("a camera reads the pass of an undeployed passkey account, whatever the phones' clocks say", async ({
  page,
  phone,
  site,
  club,
  chain,
  newLinks,
  browser,
  guard,
  indexed,
}) => {
  await page.clock.setSystemTime(Date.now() - 3 * HOUR);
  await page.goto((await newLinks(site.url, 1))[0]);
  await press(page, "Claim with a passkey");
  await finish(page);
  const account = await club.read.ownerOf([0n]);
  await club.idle(412);
  await page.goto(site.url + accountPath(account));
  const prompts = phone.prompts();
  const pass = await showPass(page);
  expect(phone.prompts()).toBe(prompts + 1);
  expect(await chain.client.getCode({ address: account })).toBeUndefined();
  await expect(page.getByRole("dialog").getByRole("timer")).toContainText(/Good for [34]:/);
  await expectUsable(page);
  await page.clock.setSystemTime(Date.now() - 2 * HOUR);
  await expect(button(page, "Make a new pass")).toBeVisible();

  await using volunteer = await browser.newContext({ viewport: PHONE });
  guard.watch(volunteer);
  await steady(volunteer, indexed);
  await volunteer.clock.setSystemTime(Date.now() + 48 * HOUR);
  const door = await volunteer.newPage();
  const scanners = [];
  volunteer.on("request", (request) => request.url().endsWith(".wasm") && scanners.push(request));
  // By way of another page, whose content security policy then stays in force.
  const gallery = await door.goto(site.url + collectionPath(club.collection));
  expect(gallery.headers()["content-security-policy"]).not.toContain("eval");
  await follow(door, "Door");
  await expect(panel(door, "Entries")).toContainText("Nobody has been let in yet.");
  expect(scanners).toHaveLength(0);

  await holdUp(pass.picture);
  await press(door, "Start the camera");
  await expectVerdict(door, "Yes", /Held for 412 days.*Founder #0, level 1/);
  await expect(verdictOf(door).getByRole("heading")).toBeInViewport();
  expect(scanners.map((request) => new URL(request.url()).origin)).toEqual([site.url]);
  await expectUsable(door);
  // The yes goes by itself, and a pass that stays in sight is not judged again.
  await expect(verdictOf(door)).toBeEmpty();

  await door.reload();
  await press(door, "Start the camera");
  await expectVerdict(door, "Already let in", /(seconds?|minutes?) ago/);
  await expect(panel(door, "Entries").getByRole("listitem")).toHaveCount(1);
  const { text } = await download(button(door, "Export CSV"));
  const [time, ...cells] = text.split("\n")[1].split(",");
  expect(cells).toEqual(["0", "Founder", "1", "412", account]);
  expect(Math.abs(Date.parse(time) - Date.now())).toBeLessThan(HOUR);
});

test("a door with no camera keeps its rule, knows a card in other hands, and says when it doesn't know", async ({
  page,
  club,
  chain,
  openTab,
  outages,
  guard,
}) => {
  const { collection } = club;
  await club.mint(2, 2, "King");
  await page.goto(cardPath(collection, 0n));
  await connectDemoAccount(page, 2);
  const ann = await showPass(page);

  const door = await openTab(doorPath(collection));
  await door.getByText("Change the rule").click();
  await door.getByLabel("Days held, at least").fill("soon");
  await paste(door, ann.text);
  await expectVerdict(door, "Don't know", /The rule has a mistake/);
  await door.getByLabel("Days held, at least").fill("30");
  await door.getByLabel("Card name").fill("King");
  await door.reload();
  await expect(panel(door, "Rule")).toContainText("any card named “King”, held for 30 days.");
  await paste(door, ann.text);
  await expectVerdict(door, "No", /and it takes 30 days/);
  await expectUsable(door);
  await paste(door, "https://example.org");
  await expectVerdict(door, "No", /not a pass/);

  await club.idle(30);
  const picture = door.getByLabel("Read a pass from a picture");
  await upload(picture, { "blank.png": await door.getByRole("banner").screenshot() });
  await expect(panel(door, "Without the camera")).toContainText("No QR code can be made out");
  await upload(picture, { "pass.png": ann.picture });
  await expectVerdict(door, "Yes", /Held for 30 days.*King #0/);
  await expectUsable(door);
  await paste(door, ann.text);
  await expectVerdict(door, "Already let in", /King #0/);
  await expectUsable(door);
  await press(door, "Let in on another of their cards");
  await expectVerdict(door, "Yes", /King #1/);

  // The card goes to a member's account, which shows its pass with a wallet that it has added.
  const bob = await (await membersOf(chain, collection)).newMember();
  await send(chain, await bob.sign(...planAddWallet(bob.account, chain.address(2)).calls));
  const data = collectionCall("transferFrom", [chain.address(2), bob.account, 0n]);
  await send(chain, { to: collection, data }, 2);
  await club.idle(30);
  await page.goto(accountPath(bob.account));
  await press(page, "Act for this account");
  const bobs = await showPass(page);

  guard.allowConsoleError(/503|502/);
  await outages.takeRpcDown();
  await paste(door, bobs.text);
  await expectVerdict(door, "Don't know", /isn't answering/);
  await outages.restore();
  await press(verdictOf(door), "Try again");
  await expectVerdict(door, "Already let in", /This card was then with Demo account 2/);

  await press(door, "Start a new list");
  await door.getByLabel("Type clear to confirm").fill("clear");
  await press(door, "Clear");
  await paste(door, bobs.text);
  await expectVerdict(door, "Yes", /King #0/);

  // Loopback always counts as secure.
  await door.addInitScript(() =>
    Object.defineProperty(window, "isSecureContext", { value: false }),
  );
  await door.reload();
  await expect(door.getByText("A camera needs HTTPS")).toBeVisible();
});
