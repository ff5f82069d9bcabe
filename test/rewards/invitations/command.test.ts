import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { mkdtemp, readFile, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { after, test } from "node:test";
import { stringToHex } from "viem";
import { placeOf } from "#lib/rewards/invitations/place.ts";
import { readMailings } from "#lib/rewards/invitations/read-mailings.ts";
import { demoAccount } from "#lib/chain/local.ts";
import { member } from "../../sheets/support.ts";
import { runCli } from "../../support/cli.ts";
import { startDeployedChain } from "../../support/deployed-chain.ts";
import { startProxy } from "../../support/proxy.ts";
import { claim, linkIn, SITE } from "./support.ts";

const chain = await startDeployedChain();
after(() => chain.stop());

const SHEET =
  "Person,Email,Card,Level,Qty\nAnn Lee,ann@example.org,King,3,2\nBo Kim,bo@example.org,Pawn,,\n";

async function club(text = SHEET) {
  const collection = await chain.newCollection();
  const place = placeOf(chain.deployment, collection);
  const folder = await mkdtemp(join(chain.dataDir, "club-"));
  const [sheet, out] = [join(folder, "members.csv"), join(folder, "links.csv")];
  await writeFile(sheet, text);
  const start = (args: string[], env = {}) =>
    runCli(["invite", ...chain.flags, "--yes", "--json", ...args], { env });
  async function run(...args: string[]) {
    const { failed, stdout, stderr } = await start(args);
    assert.equal(failed, false, String(stderr));
    return { ...JSON.parse(String(stdout)), stderr };
  }
  const flags = [sheet, "--collection", collection, "--site", SITE, "--out", out];
  const totals = async () => (await readMailings(chain.client, place)).map(({ total }) => total);
  return {
    place,
    folder,
    sheet,
    out,
    flags,
    start,
    run,
    totals,
    saved: () => readFile(out, "utf8"),
  };
}

const linksOf = ({ invitations }): string[] => invitations.map(({ link }) => link);

test("invites each row once, then only the rows that were added", async (t) => {
  const { place, folder, sheet, out, flags, run, saved, totals } = await club();
  const dry = await run(...flags, "--dry-run");
  assert.deepEqual([dry.invitations.length, existsSync(out), await totals()], [2, false, []]);

  let heard = "";
  const proxy = await startProxy(chain.rpcUrl, (body, forward) => ((heard += body), forward()));
  t.after(() => proxy.stop());
  // A secretary's computer has no record of the site.
  const elsewhere = ["--rpc-url", proxy.url, "--data-dir", join(folder, "none")];
  const first = await run(...flags, ...elsewhere, "--print", join(folder, "cards.html"));
  const [ann = "", bo = ""] = linksOf(first);
  assert.deepEqual(first.invitations[0], {
    line: 2,
    name: "King",
    level: 3,
    quantity: 2,
    link: ann,
    status: "waiting",
  });
  assert.equal(first.transactions.length, 2);
  assert.equal(
    await saved(),
    `Person,Email,Card,Level,Qty,link\nAnn Lee,ann@example.org,King,3,2,${ann}\nBo Kim,bo@example.org,Pawn,,,${bo}\n`,
  );
  assert.match(first.stderr, /is secret/);
  assert.equal((await stat(out)).mode & 0o077, 0);
  assert.ok(
    (await readFile(join(folder, "cards.html"), "utf8")).includes(`Ann Lee, ann@example.org`),
  );
  assert.match(heard, /eth_sendRawTransaction/);
  for (const hex of [
    stringToHex("example.org"),
    stringToHex("Ann"),
    linkIn(ann).secret,
    linkIn(ann).voucher,
  ]) {
    assert.ok(!heard.includes(hex.slice(2)));
  }

  await claim(chain, place, linkIn(ann), 1);
  const again = await run(...flags);
  assert.deepEqual([linksOf(again), again.transactions], [[ann, bo], []]);

  await writeFile(sheet, SHEET.replace("\n", "\nCy Roe,cy@example.org,Rook,1,4\n"));
  const more = await run(...flags);
  assert.deepEqual(
    [linksOf(more).slice(1), more.transactions.length, await totals()],
    [[ann, bo], 1, [3, 4]],
  );
});

test("rows may be added to the file of links itself", async () => {
  const { folder, out, flags, run, saved, totals } = await club();
  const first = await run(...flags);
  await writeFile(out, `${await saved()}Cy Roe,cy@example.org,Rook,1,4,\n`);
  const longer = [out, ...flags.slice(1, -1), join(folder, "longer.csv")];
  const [once, twice] = [await run(...longer), await run(...longer)];
  assert.deepEqual(
    [linksOf(once).slice(0, 2), linksOf(twice), await totals()],
    [linksOf(first), linksOf(once), [3, 4]],
  );
});

test("killed as each transaction leaves, it ends with the links that it saved first", async (t) => {
  const { flags, start, run, saved, totals } = await club();
  const files: string[] = [];
  // The grant is lost, the grant arrives, the activation is lost, the activation arrives.
  for (const arrives of [false, true, false, true]) {
    const proxy = await startProxy(chain.rpcUrl, async (body, forward) => {
      if (!body.includes("eth_sendRawTransaction")) return forward();
      files.push(await saved());
      if (arrives) await forward();
      doomed.kill("SIGKILL");
      return "drop";
    });
    t.after(() => proxy.stop());
    const doomed = start([...flags, "--rpc-url", proxy.url]);
    assert.equal((await doomed).signal, "SIGKILL");
  }
  const last = await run(...flags);
  assert.deepEqual(files, Array(4).fill(await saved()));
  assert.deepEqual([last.counts, last.transactions, await totals()], [{ waiting: 2 }, [], [3]]);
});

test("overwrites no other file, and saves nothing for one who may not invite", async () => {
  const { sheet, out, flags, start, run, saved, totals } = await club();
  const refusal = async (args: string[], env?) => {
    const { exitCode, stderr } = await start([...flags, ...args], env);
    assert.equal(exitCode, 1);
    return String(stderr);
  };
  assert.match(
    await refusal([], { KEEPSAKE_PRIVATE_KEY: demoAccount(2).privateKey }),
    /Only the collection's owner/,
  );
  assert.equal(existsSync(out), false);
  assert.match(await refusal(["--out", sheet]), /not a file of links/);

  await run(...flags);
  const before = await saved();
  assert.match(await refusal(["--collection", await chain.newCollection()]), /another collection/);
  await writeFile(sheet, SHEET.replace("King", "Queen"));
  assert.match(await refusal([]), /--replace-changed/);
  await writeFile(sheet, "Person,Email,Card,Level,Qty\nDi Poe,di@example.org,King,3,2\n");
  assert.match(await refusal([]), /another sheet's/);
  assert.deepEqual([await saved(), await totals()], [before, [3]]);
});

test("given the file, shows who has claimed, replaces a link and withdraws the rest", async () => {
  const text = `Email,Wallet\nann@example.org,\nbo@example.org,\ncy@example.org,\ndi@example.org,${member(9)}\n`;
  const { place, folder, out, flags, start, run, saved } = await club(text);
  const [ann = "", bo = "", cy] = linksOf(
    await run(...flags, "--name", "Member", "--skip-addressed"),
  );
  await claim(chain, place, linkIn(ann), 1);
  const old = join(folder, "old.csv");
  await run(out, "--status", "--out", old);
  assert.deepEqual((await readFile(old, "utf8")).trim().split("\n"), [
    "Email,Wallet,link,link status,claimed by",
    `ann@example.org,,${ann},claimed,${member(1)}`,
    `bo@example.org,,${bo},waiting,`,
    `cy@example.org,,${cy},waiting,`,
    `di@example.org,${member(9)},,,`,
  ]);

  const [, newer = ""] = linksOf(await run(out, "--replace", "BO@example.org"));
  assert.ok(newer !== bo && (await saved()).includes(newer));
  assert.match(String((await start([old, "--status", "--out", out])).stderr), /holds other links/);
  assert.match(String((await start([out, "--withdraw", "2"])).stderr), /claimed by .* too late/);

  assert.deepEqual((await run(old, "--withdraw", "4")).counts, {
    claimed: 1,
    withdrawn: 1,
    replaced: 1,
  });
  assert.deepEqual((await run(out, "--withdraw", "all")).counts, { claimed: 1, withdrawn: 2 });
});
