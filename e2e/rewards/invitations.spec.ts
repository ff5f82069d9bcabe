import { readFile, writeFile } from "node:fs/promises";
import { member } from "../../test/sheets/support.ts";
import { runCli } from "../../test/support/cli.ts";
import {
  button,
  confirmTyping,
  connectDemoAccount,
  download,
  expect,
  expectUsable,
  finish,
  follow,
  panel,
  PHONE,
  press,
  transact,
  upload,
} from "../support/index.ts";
import { test } from "../support/passkeys.ts";

const SHEET = `First name,Email,Wallet,Card,Level,Quantity
Ann,ann@example.org,,King,3,2
Bo,bo@example.org,,<b>Pawn</b>,1,1
Cy,cy@example.org,,Pawn,1,1
Di,di@example.org,${member(1)},Rook,1,1
`;

const linksIn = (csv: string): string[] => csv.match(/http[^,\n]+/g) ?? [];

test("a secretary mints some and invites the rest, and follows them up", async ({
  page,
  context,
  open,
  openTab,
  read,
  chain,
}) => {
  let heard = "";
  context.on("request", (request) => (heard += `${request.url()} ${request.postData()}`));
  const add = (files: Record<string, string>) => upload(page.getByLabel("Choose files"), files);
  const invitations = panel(page, "Invitations");

  await open("/sheet", 1);
  await add({ "members.csv": SHEET });
  await transact(page, "Mint 1 card", "Mint");
  const file = await download(button(page, "Make and save 3 links"));
  const [ann = "", bo = ""] = linksIn(file.text);
  expect(file.name).toBe("members-secret-links.csv");
  expect(file.text).toContain(`Ann,ann@example.org,,King,3,2,${ann}\n`);
  await expect(button(page, "Activate 3 links")).toBeDisabled();
  await expectUsable(page);

  await test.step("the page is closed before anything is sent, and the file is enough", async () => {
    await page.reload();
    await add({ [file.name]: file.text });
    await page.getByLabel("Expires").fill("2999-01-01T00:00");
    await transact(page, "Activate 3 links", "Activate");
    await expect(invitations).toContainText("3 invitations: 3 waiting.");
    const cards = await download(button(page, "Save QR cards to print"));
    expect(cards.text).toContain("Ann, ann@example.org");
    expect(cards.text).not.toContain("<b>");
  });

  const phone = await openTab(ann.slice(0, 150));
  await test.step("a member mends a wrapped link, and claims with it once", async () => {
    await phone.setViewportSize(PHONE);
    await phone
      .getByLabel("Paste the whole link")
      .fill(`> ${ann.slice(0, 150)}\n> ${ann.slice(150)}.`);
    await expect(phone.getByRole("heading", { level: 1 })).toHaveText("King");
    await connectDemoAccount(phone, 4);
    await expectUsable(phone);
    await transact(phone, "Claim");
    await follow(phone, "See your card");
    await expect(phone).toHaveURL(/\/cards\/1$/);
    expect([await read.ownerOf([2n]), ...(await read.cards([2n]))]).toEqual([
      chain.address(4),
      "King",
      3n,
    ]);
  });

  let newest = "";
  await test.step("one link is replaced and one withdrawn", async () => {
    await page.bringToFront();
    await page.reload();
    await connectDemoAccount(page, 1);
    await add({ [file.name]: file.text });
    await expect(invitations).toContainText("1 claimed, 2 waiting.");
    const replaced = await download(button(page, "Replace the link of Bo, bo@example.org"));
    await page.getByLabel("I have the file").check();
    await transact(page, "Activate 1 link", "Activate");
    await transact(page, "Withdraw the link of Cy, cy@example.org", "Withdraw");
    await expect(invitations).toContainText("1 claimed, 1 waiting, 1 withdrawn.");
    await page.setViewportSize(PHONE);
    await expectUsable(page);

    newest = (await download(button(page, "Save with each status"))).text;
    expect(newest).toContain(`${ann},claimed,${chain.address(4)}\n`);
    expect(newest).toContain(`${linksIn(replaced.text)[1]},waiting,\n`);
    await phone.goto(bo);
    await expect(panel(phone, "Your claim")).toContainText("This link was replaced.");
  });

  await test.step("a row is added, and only that is invited", async () => {
    await page.reload();
    await add({ "members.csv": `${SHEET}Ed,ed@example.org,,Pawn,1,1\n` });
    await expect(page.getByText("would be invited twice")).toBeVisible();
    await upload(page.getByLabel("Add an earlier file of links"), { "status.csv": newest });
    const longer = await download(button(page, "Make and save 1 link"));
    expect(linksIn(longer.text).slice(0, -1)).toEqual(linksIn(newest));
  });

  await test.step("with the file lost, a mailing can still be withdrawn", async () => {
    await open("/rewards");
    await press(page, "Withdraw mailing 2");
    await confirmTyping(page, "withdraw", "Withdraw");
    await expect(invitations.getByRole("listitem").last()).toContainText("Withdrawn");
  });

  expect(heard).toContain("eth_call");
  for (const secret of [
    "example.org",
    Buffer.from("example.org").toString("hex"),
    ann.slice(-40),
  ]) {
    expect(heard).not.toContain(secret);
  }
});

test("a member with only a phone claims what the command sent, in one press", async ({
  page,
  phone,
  site,
  chain,
  collection,
  read,
}, info) => {
  const [sheet, out] = [info.outputPath("members.csv"), info.outputPath("links.csv")];
  await writeFile(sheet, SHEET);
  const flags = ["--collection", collection, "--site", site.url, "--out", out, "--yes"];
  expect((await runCli(["invite", sheet, ...flags, ...chain.flags])).exitCode).toBe(0);
  const [ann = ""] = linksIn(await readFile(out, "utf8"));

  await page.setViewportSize(PHONE);
  await page.goto(`${ann}).`);
  await expect(button(page, "Claim with a passkey")).toBeVisible();
  await expectUsable(page);
  await press(page, "Claim with a passkey");
  await finish(page);
  await expect(panel(page, "Your claim")).toContainText("You have claimed this invitation.");
  expect(phone.prompts()).toBe(1);
  expect(await read.balanceOf([await read.ownerOf([0n])])).toBe(2n);
  expect(await chain.client.getTransactionCount({ address: site.payer })).toBe(1);

  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await expect(panel(page, "Your claim")).toContainText("If that wasn't you");
});

test("a site that lacks the contract says what to do", async ({
  page,
  stack,
  startSite,
  collection,
}) => {
  const url = await startSite({ deployment: { ...stack.deployment, invitations: undefined } });
  await page.goto(`${url}/collections/${collection}/admin/sheet`);
  await upload(page.getByLabel("Choose files"), { "members.csv": SHEET });
  await expect(panel(page, "Invite 3 people with no address")).toContainText("keepsake deploy");
});
