import { copyFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { copyDataFolder, READING_COMMANDS, readReleases } from "../../test/releases/fixture.ts";
import { fetchAnswer } from "../../test/releases/observe.ts";
import { makeTemporaryFolder } from "../../test/support/chain.ts";
import { runCli } from "../../test/support/cli.ts";
import { startLocalKeepsake } from "../../test/support/keepsake.ts";
import { contractAt } from "../../test/support/transactions.ts";
import {
  connectDemoAccount,
  expect,
  itemsOf,
  panel,
  press,
  test,
  transact,
} from "../support/index.ts";

/** These follow the clock or the newest contracts, or are no promise: only their type is. */
const MAY_CHANGE = new Set([
  ...["factory", "chainBlock", "chainTime", "indexedBlock", "blocksBehind"],
  ...["artVersion", "nextCursor", "previousCursor", "error"],
]);

/** What today's answer must contain. It may have more fields. */
function promiseOf(answer) {
  return JSON.parse(JSON.stringify(answer), function (key, value) {
    // Null until the index has first audited itself.
    if (key === "comparedBlock") return undefined;
    const mayChange =
      MAY_CHANGE.has(key) ||
      ("qualifies" in this && /^(block|longestHeld)$/.test(key)) ||
      // The local fee payer's key follows from the data folder's path.
      ("paysOpenDrops" in this && key === "address");
    return mayChange && value !== null ? expect.any(value.constructor) : value;
  });
}

for (const release of readReleases()) {
  const { collection, link, sheet, invitation, packId } = release.club;

  test.describe(`today's product, on the data folder of ${release.name}`, () => {
    // The answers are compared before anything is added.
    test.describe.configure({ mode: "serial" });
    let dataDir;
    let site;

    test.beforeAll(async () => {
      dataDir = await makeTemporaryFolder();
      await copyDataFolder(release, dataDir);
      site = await startLocalKeepsake(dataDir);
      await site.indexed();
    });
    test.afterAll(async () => {
      await site?.stop();
      await rm(dataDir, { recursive: true });
    });

    const read = () => contractAt(site.chain, collection).read;
    const fieldsOf = (command) => expect.arrayContaining(release.interfaces.results[command]);

    async function keepsake(command, ...args) {
      const { stdout, stderr, exitCode } = await runCli([
        ...command.split(" "),
        ...args,
        "--data-dir",
        dataDir,
        "--json",
      ]);
      expect(exitCode, stderr).toBe(0);
      const result = JSON.parse(stdout);
      expect(Object.keys(result)).toEqual(fieldsOf(command));
      return result;
    }

    test("serves every page, and every field of the API as it was", async () => {
      for (const [path, answer] of Object.entries(release.answers)) {
        expect.soft(await fetchAnswer(site.url + path), path).toMatchObject(promiseOf(answer));
      }
    });

    test("resumes the half-finished sheet, and repeats nothing", async () => {
      const mint = (file) =>
        keepsake("mint", join(release.folder, file), "--collection", collection, "--yes");
      const before = await read().totalSupply();
      const missing = sheet.cards - sheet.minted;
      expect(await mint("members.csv")).toMatchObject({
        minted: missing,
        alreadyMinted: sheet.minted,
      });
      expect(await mint("finished.csv")).toMatchObject({ minted: 0, transactions: [] });
      expect(await read().totalSupply()).toBe(before + BigInt(missing));
    });

    test("prints every field of the other commands", async () => {
      expect(Object.keys(site.announced)).toEqual(fieldsOf("start"));
      await keepsake("deploy");
      await keepsake("create", "--name=Later Club", "--symbol=LATE");
      for (const command of READING_COMMANDS) {
        if (command in release.interfaces.results)
          await keepsake(command, "--collection", collection);
      }
      await site.indexed();
      const { items } = await site.get("/api/v1/collections");
      expect(items.map(({ name }) => name)).toEqual(["Later Club", "Pinned Club"]);
    });

    test("gives the link's card and each drop's, and the earned level", async ({ page }) => {
      const member = site.chain.address(2);
      const drop = (id) => `/collections/${collection}/drops/${id}`;
      await page.goto(site.url);
      await connectDemoAccount(page, 2);

      for (const [path, button] of [
        [link, "Claim"],
        [drop(0), "Claim for 0.01 ETH"],
        [drop(1), "Claim"],
        [drop(2), "Claim"],
      ]) {
        await page.goto(site.url + path);
        await transact(panel(page, "Your claim"), button, "Claim");
      }
      await site.indexed();
      const { items } = await site.get(`/api/v1/collections/${collection}/cards?owner=${member}`);
      const names = ["Founder", "Guest", "Visitor", "Listed", "Loyal"];
      expect(items.map(({ name }) => name)).toEqual(names);

      await page.goto(`${site.url}/collections/${collection}/cards/0`);
      await transact(page, "Apply level 2", "Apply");
      expect(await site.get(`/api/v1/collections/${collection}/cards/0`)).toMatchObject({
        level: 2,
      });
    });

    if (invitation === undefined) return;

    test("knows the file of links, gives the invited card, and opens the pack", async ({
      page,
    }) => {
      await page.goto(site.url);
      await connectDemoAccount(page, 2);
      await page.goto(site.url + invitation);
      await transact(panel(page, "Your claim"), "Claim");
      const links = join(release.folder, "links.csv");
      const { invitations } = await keepsake("invite --status", links);
      expect(invitations).toMatchObject([{ name: "Invited", claimedBy: site.chain.address(2) }]);

      const copy = join(dataDir, "links.csv");
      await copyFile(links, copy);
      const again = ["--collection", collection, "--site", site.url, "--out", copy, "--yes"];
      const sheetOfGuests = join(release.folder, "invited.csv");
      expect(await keepsake("invite", sheetOfGuests, ...again)).toMatchObject({ transactions: [] });

      await page.goto(`${site.url}/collections/${collection}/packs/${packId}`);
      await press(page, "Open Booster");
      await expect(itemsOf(page, "Your new cards")).toHaveCount(2);
    });
  });
}
