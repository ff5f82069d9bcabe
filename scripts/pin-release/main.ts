/** `npm run release:pin -- NAME COMMIT`: runs a release, and keeps what it makes as a fixture. */
import { existsSync } from "node:fs";
import { cp, mkdtempDisposable, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { demoAccount } from "#lib/chain/local.ts";
import type { SiteStatus } from "#lib/site/index/types.ts";
import { createControls } from "#runtime/chain/anvil.ts";
import { waitUntil } from "#runtime/process/wait-until.ts";
import {
  type Interfaces,
  READING_COMMANDS,
  type Release,
  RELEASES_FOLDER,
} from "../../test/releases/fixture.ts";
import { commandsIn, fetchAnswer, flagsIn, readContracts } from "../../test/releases/observe.ts";
import { type Checkout, checkOut, type RunningRelease } from "./checkout.ts";
import { giveHistory, offerRewards } from "./found-club.ts";
import { halfMint } from "./half-mint.ts";
import { pathsToPin } from "./paths.ts";

/** Each start makes these anew, and the index alone is forty times the rest. */
const NOT_KEPT = ["index", "lock", "running.json", "state.backup.json.gz"];

const SITE = "https://cards.example";
const INVITED = "email,card\nann@example.org,Invited\n";
const ODDS = "name,level,weight\nPawn,1,3\nQueen,5,1\n";

async function readFlags(release: Checkout, ...command: string[]): Promise<Interfaces["flags"]> {
  const help = await release.keepsake(...command, "--help");
  const flags = command.length > 0 ? { [command.join(" ")]: flagsIn(help) } : {};
  for (const name of commandsIn(help)) {
    Object.assign(flags, await readFlags(release, ...command, name));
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
    const result = JSON.parse(
      await release.keepsake(...command.split(" "), ...args, ...flags, "--json"),
    );
    results[command] = Object.keys(result);
    return result;
  }

  const deployment = await ask("deploy");
  const { collection } = await ask("create", "--name=Pinned Club", "--symbol=PIN");
  const founding = { release, rpcUrl, flags, deployment, collection };
  await giveHistory(founding);
  const link = await offerRewards(founding);

  async function sendSheet(command: string, name: string, text: string, ...args: string[]) {
    await writeFile(join(folder, name), text);
    return ask(command, join(folder, name), "--collection", collection, "--yes", ...args);
  }

  await sendSheet("mint", "finished.csv", `recipient,name\n${demoAccount(4).address},Steward\n`);
  const links = ["--site", SITE, "--out", join(folder, "links.csv")];
  const invited = await sendSheet("invite", "invited.csv", INVITED, ...links);
  await ask("invite --status", join(folder, "links.csv"));
  const invitation = invited.invitations[0].link.replace(SITE, "");
  const { packId } = await sendSheet("packs", "odds.csv", ODDS, "--name=Booster", "--cards=2");
  const gifts = `recipient\n${demoAccount(2).address}\n`;
  await sendSheet("give-packs", "gifts.csv", gifts, `--pack=${packId}`, "--occasion=Welcome");
  await ask("sell-packs", "--collection", collection, `--pack=${packId}`, "--total=5", "--yes");
  const sheet = await halfMint(founding, join(folder, "members.csv"));

  const { timestamp } = await createControls(rpcUrl).getBlock();
  const answers = await readAnswers(url, pathsToPin(collection, Number(timestamp)));
  for (const command of READING_COMMANDS) await ask(command, "--collection", collection);
  const contracts = await readContracts(release.root);
  const interfaces = { flags: await readFlags(release), results, contracts };
  const club = { collection, link, sheet, invitation, packId };
  return { commit: release.commit, club, interfaces, answers };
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
