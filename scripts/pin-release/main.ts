/** `npm run release:pin -- NAME COMMIT`: runs a release, and keeps what it makes as a fixture. */
import { existsSync } from "node:fs";
import { cp, mkdtempDisposable, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { demoAccount } from "#lib/chain/local.ts";
import type { SiteStatus } from "#lib/site/index/types.ts";
import { createControls } from "#runtime/chain/anvil.ts";
import { waitUntil } from "#runtime/process/wait-until.ts";
import { type Interfaces, type Release, RELEASES_FOLDER } from "../../test/releases/fixture.ts";
import { fetchAnswer, flagsIn, readContracts } from "../../test/releases/observe.ts";
import { type Checkout, checkOut, type RunningRelease } from "./checkout.ts";
import { giveHistory, offerRewards } from "./found-club.ts";
import { halfMint } from "./half-mint.ts";
import { pathsToPin } from "./paths.ts";

/** Each start makes these anew, and the index alone is forty times the rest. */
const NOT_KEPT = ["index", "lock", "running.json", "state.backup.json.gz"];

async function readFlags(release: Checkout): Promise<Interfaces["flags"]> {
  const [, list = ""] = (await release.keepsake("--help")).split("Commands:");
  const flags: Interfaces["flags"] = {};
  for (const [command] of list.matchAll(/(?<=^ {2})(?!help)[\w-]+/gm)) {
    flags[command] = flagsIn(await release.keepsake(command, "--help"));
  }
  return flags;
}

async function readAnswers(url: string, paths: string[]): Promise<Release["answers"]> {
  await waitUntil(async () => {
    const status = (await fetchAnswer(`${url}/api/v1/status`)).body as SiteStatus;
    return status.indexedBlock !== null && status.indexedBlock === status.chainBlock;
  }, AbortSignal.timeout(300_000));
  const answers: Release["answers"] = {};
  for (const path of paths) answers[path] = await fetchAnswer(url + path);
  return answers;
}

async function use(
  release: Checkout,
  { announced }: RunningRelease,
  folder: string,
): Promise<Omit<Release, "name" | "folder">> {
  const { url, rpcUrl } = announced;
  const flags = ["--data-dir", join(folder, "data")];
  const results: Interfaces["results"] = { start: Object.keys(announced) };
  async function ask(command: string, ...args: string[]) {
    const result = JSON.parse(await release.keepsake(command, ...args, ...flags, "--json"));
    results[command] = Object.keys(result);
    return result;
  }

  const deployment = await ask("deploy");
  const { collection } = await ask("create", "--name=Pinned Club", "--symbol=PIN");
  const founding = { release, rpcUrl, flags, deployment, collection };
  await giveHistory(founding);
  const link = await offerRewards(founding);

  const finished = join(folder, "finished.csv");
  await writeFile(finished, `recipient,name\n${demoAccount(4).address},Steward\n`);
  await ask("mint", finished, "--collection", collection, "--yes");
  const sheet = await halfMint(founding, join(folder, "members.csv"));

  const { timestamp } = await createControls(rpcUrl).getBlock();
  const answers = await readAnswers(url, pathsToPin(collection, Number(timestamp)));
  await ask("snapshot", "--collection", collection);
  const contracts = await readContracts(release.root);
  const interfaces = { flags: await readFlags(release), results, contracts };
  return { commit: release.commit, club: { collection, link, sheet }, interfaces, answers };
}

const [name = "", revision] = process.argv.slice(2);
const fixture = join(RELEASES_FOLDER, name);
if (!/^v\d+$/.test(name) || !revision) throw new Error("Usage: npm run release:pin -- v2 COMMIT");
if (existsSync(fixture)) throw new Error(`${name} is pinned, and a fixture is never made again.`);

await using scratch = await mkdtempDisposable(join(tmpdir(), "keepsake-release-"));
const made = join(scratch.path, "made");
const release = await checkOut(revision, join(scratch.path, "checkout"));
const site = await release.start(join(made, "data"));
const pinned = await use(release, site, made).finally(site.stop);

await writeFile(join(made, "release.json"), `${JSON.stringify(pinned, null, 1)}\n`);
await cp(made, fixture, { recursive: true, filter: (path) => !NOT_KEPT.includes(basename(path)) });
console.log(`Pinned ${release.commit} in ${fixture}.`);
