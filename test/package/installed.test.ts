import assert from "node:assert/strict";
import { existsSync, globSync, readFileSync } from "node:fs";
import { mkdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import sharp from "sharp";
import { demoAccounts } from "#lib/chain/local.ts";
import { findFreePort } from "#runtime/process/ports.ts";
import manifest from "../../package.json" with { type: "json" };
import { makeTemporaryFolder } from "../support/chain.ts";
import { type CliOptions, PROJECT_ROOT, runCli } from "../support/cli.ts";
import { type RunningKeepsake, startKeepsake } from "../support/keepsake.ts";
import { installPackage, userEnvironment, writtenSince } from "./install.ts";

const from = process.env.PACKAGE_FROM ?? "the tarball";

describe(`the package, installed from ${from}`, () => {
  let folder: string;
  let project: string;
  let asUser: CliOptions;
  let installedAt: number;
  let site: RunningKeepsake;

  async function keepsake(...args: string[]): Promise<string> {
    const { exitCode, stdout, stderr } = await runCli(args, asUser);
    assert.equal(exitCode, 0, stderr);
    return stdout;
  }

  before(async () => {
    folder = await makeTemporaryFolder();
    project = await installPackage(folder, from);
    const rows = demoAccounts.map(({ address }, n) => `${address},Card ${n}`);
    await writeFile(join(project, "members.csv"), ["recipient,name", ...rows].join("\n"));

    const home = join(folder, "home");
    await mkdir(home);
    asUser = {
      installedIn: project,
      env: { PATH: userEnvironment.PATH, HOME: home, TMPDIR: home, XDG_CONFIG_HOME: home },
    };
    installedAt = Date.now();
    site = await startKeepsake(["--chain-port", `${await findFreePort()}`], asUser);
  });

  after(async () => {
    await site?.stop();
    await rm(folder, { recursive: true, force: true });
  });

  it("brings no compiler", () => {
    const tools = ["hardhat", "solc", "tailwindcss", "viem"];
    const present = tools.filter((name) => existsSync(join(project, "node_modules", name)));
    assert.deepEqual(present, ["viem"]);
  });

  it("tells its version and its commands", async () => {
    assert.equal(await keepsake("--version"), manifest.version);
    assert.match(await keepsake("--help"), /start.*deploy.*create.*mint.*snapshot/s);
  });

  it("serves the demo, with its scripts and its art", async () => {
    await site.indexed();
    const { items } = await site.get<{ items: { address: string }[] }>("/api/v1/collections");
    const gallery = await (await fetch(`${site.url}/collections/${items[0]?.address}`)).text();

    for (const [tag, type] of Object.entries({ script: /javascript/, img: /svg/ })) {
      const path = new RegExp(`<${tag}[^>]* src="([^"]+)`).exec(gallery)?.[1];
      const { status, headers } = await fetch(site.url + path);
      assert.equal(status, 200, tag);
      assert.match(headers.get("content-type") ?? "", type);
    }
  });

  it("paints the picture of a shared link, with fonts of its own", async () => {
    const collection = await keepsake("create", "--name=체스 Club ♟️", "--symbol=CLUB");
    const page = await (await fetch(`${site.url}/collections/${collection}`)).text();
    const picture = await fetch(/property="og:image" content="([^"]+)/.exec(page)?.[1] ?? "");
    const { format, width, height } = await sharp(await picture.bytes()).metadata();
    assert.deepEqual([format, width, height], ["png", 1200, 630]);
  });

  it("serves every file of public/ as it is", async () => {
    const files = globSync("**/*.*", { cwd: join(PROJECT_ROOT, "public") });
    assert.ok(files.includes("robots.txt"));
    for (const file of files) {
      const served = Buffer.from(await (await fetch(`${site.url}/${file}`)).arrayBuffer());
      assert.ok(served.equals(readFileSync(join(PROJECT_ROOT, "public", file))), file);
    }
  });

  it("mints a sheet", async () => {
    const collection = await keepsake("create", "--name=Club", "--symbol=CLUB");
    const receipt = await keepsake(
      "mint",
      "members.csv",
      "--collection",
      collection,
      "--yes",
      "--json",
    );
    assert.equal(JSON.parse(receipt).minted, demoAccounts.length);

    await site.indexed();
    const holders = await keepsake("snapshot", "--collection", collection);
    for (const { address } of demoAccounts) assert.ok(holders.includes(address));
  });

  it("writes only to its data folder", async () => {
    assert.equal((await site.stop()).exitCode, 0);
    const dataDir = join(project, ".keepsake");
    const written = await writtenSince(folder, installedAt);
    assert.ok(written.includes(join(dataDir, "format.json")));
    assert.deepEqual(
      written.filter((path) => !path.startsWith(dataDir)),
      [],
    );
  });
});
