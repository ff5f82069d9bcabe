// Follows docs/guide.md step by step. `GUIDE_PICTURES=1` takes its pictures anew.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { PROJECT_ROOT } from "../../test/support/cli.ts";
import {
  button,
  connectDemoAccount,
  download,
  expect,
  finish,
  follow,
  panel,
  PHONE,
  press,
  submit,
  confirm,
  tiles,
  transact,
  upload,
} from "../support/index.ts";
import { addAuthenticator, test } from "../support/passkeys.ts";

const GUIDE = readFileSync(join(PROJECT_ROOT, "docs/guide.md"), "utf8");
const [, LIST] = /```csv\n(.*?)```/s.exec(GUIDE);

async function picture(name, subject) {
  if (!process.env.GUIDE_PICTURES) return;
  const page = "page" in subject ? subject.page() : subject;
  await page.waitForFunction(() => [...document.images].every((image) => image.complete));
  const file = join(PROJECT_ROOT, `docs/images/guide-${name}.webp`);
  await sharp(await subject.screenshot())
    .webp({ quality: 80 })
    .toFile(file);
}

/** The name of a control, which the guide must give too. */
function named(name) {
  expect(GUIDE.replace(/\s+/g, " ")).toContain(`**${name}**`);
  return name;
}

test("the guide takes a secretary from a list to a first reward", async ({
  page,
  site,
  openTab,
}) => {
  await page.setViewportSize({ width: 1040, height: 760 });
  await page.goto(site.url);
  await connectDemoAccount(page, 1);
  await follow(page, named("Create a collection"));
  await submit(page, { Name: "Chess Club", Symbol: "CHESS" }, named("Create collection"));
  await confirm(page, "Create");

  await follow(page, named("Spreadsheet"));
  await upload(page.getByLabel(named("Choose files")), { "members.csv": LIST });
  await expect(button(page, "Mint 2 cards")).toBeEnabled();
  await picture("list", panel(page, "Columns"));
  await transact(page, named("Mint 2 cards"), "Mint");

  const links = await download(button(page, named("Make and save 2 links")));
  await page.getByLabel(named("I have the file")).check();
  await transact(page, named("Activate 2 links"), "Activate");
  await expect(panel(page, "Invitations")).toContainText("2 waiting");
  await picture("invitations", panel(page, "Invitations"));

  await follow(page, named("Rewards"));
  await transact(page, named("Set the schedule"));
  await picture("levels", panel(page, named("Levels that grow")));
  await Promise.all([page.waitForResponse(/skip-ahead/), press(page, named("Skip ahead 30 days"))]);
  await transact(page, named("Apply earned levels"), "Apply");
  await follow(page, named("Cards"));
  await expect(tiles(page)).toContainText([/level 2/i, /level 2/i]);
  await picture("cards", page.getByRole("list", { name: "Cards" }));

  // A member's phone has no wallet.
  await page.evaluate(() => localStorage.clear());
  const phone = await openTab(/http[^,\n]+/.exec(links.text)[0]);
  await addAuthenticator(phone);
  await phone.setViewportSize(PHONE);
  await expect(button(phone, "Claim with a passkey")).toBeVisible();
  await picture("claim", phone);
  await press(phone, named("Claim with a passkey"));
  await finish(phone);
  await expect(tiles(page)).toHaveCount(3);
});
