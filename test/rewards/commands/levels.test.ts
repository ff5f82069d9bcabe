import assert from "node:assert/strict";
import { join } from "node:path";
import { after, describe, it } from "node:test";
import { awaitIndex } from "#cli/levels/await-index.ts";
import { planApplyLevels } from "#lib/rewards/levels/apply-levels.ts";
import { readRaises } from "#lib/rewards/levels/read-raises.ts";
import { readSchedule } from "#lib/rewards/levels/read-schedule.ts";
import { planSetSchedule } from "#lib/rewards/levels/set-schedule.ts";
import { SETTINGS_VARIABLE } from "#lib/site/settings.ts";
import { getJson, origin } from "../../indexer/call-api.ts";
import { actionsOn } from "../../indexer/collection-actions.ts";
import { startIndex } from "../../indexer/start-index.ts";
import { readReleases } from "../../releases/fixture.ts";
import { startServer } from "../../support/proxy.ts";
import { startReleasedChain } from "../../support/released-chain.ts";
import { clubOf } from "../club.ts";
import { AS_STRANGER, commandLine, watchSends } from "./command-line.ts";

// All of this runs on the first release's contracts and data folder, with no `deploy` since.
const [release] = readReleases();
const chain = await startReleasedChain(release);
const running = await startIndex(chain);
after(() => running.stop().then(chain.stop));
process.env[SETTINGS_VARIABLE] = JSON.stringify(running.settings);

const { client } = chain;
const DAY = 86_400;
const APPLY = `levels apply --app-url ${origin} --yes`;

async function newClub() {
  const collection = await chain.newCollection();
  const { mintRows, ...actions } = actionsOn(chain, collection);
  const club = clubOf(chain, collection);
  const place = { collection, contract: chain.deployment.levels };
  const schedule = () => readSchedule(client, place.contract, collection);
  const levelOf = async (id: number) => Number((await club.read.cards([BigInt(id)]))[1]);

  /** Cards that have all earned level 2. */
  async function mintDue(count: number) {
    for (let left = count; left > 0; left -= 300) {
      const quantity = Math.min(left, 300);
      await mintRows([{ recipient: chain.address(3), name: "Pawn", level: 1, quantity }]);
    }
    await club.send(await planSetSchedule(client, place, [{ heldFor: DAY, level: 2 }]));
    await club.idle(2);
    await running.caughtUp();
    return Array.from({ length: count }, (_, id) => BigInt(id));
  }
  return { ...club, actions, schedule, levelOf, mintDue, ...commandLine(chain, collection) };
}

describe("keepsake levels", () => {
  it("sets a schedule, applies what is earned, and is then silent", async () => {
    const { collection, json, run, refuses, mint, idle, levelOf, actions } = await newClub();
    await mint(3);
    await idle(200);
    await mint(3);
    assert.equal((await json(APPLY)).applied, 0);

    const steps = [
      { heldFor: 30 * DAY, level: 2 },
      { heldFor: 180 * DAY, level: 5 },
    ];
    assert.deepEqual((await json("levels set 180d=5 30d=2 --yes")).steps, steps);
    assert.deepEqual((await json("levels set 30d=2 180d=5 --yes")).transactions, []);
    assert.deepEqual(await json("levels show"), await getJson(`/collections/${collection}/levels`));

    await idle(31);
    await mint(3);
    assert.deepEqual(await json(`${APPLY} --dry-run`), { due: 2, applied: 0, transactions: [] });
    assert.equal((await json(APPLY, AS_STRANGER)).applied, 2);
    assert.deepEqual(await Promise.all([0, 1, 2].map(levelOf)), [5, 2, 1]);
    const { exitCode, stdout, stderr } = await run(APPLY);
    assert.deepEqual([exitCode, stdout, stderr], [0, "", ""]);

    await actions.send(1, "setMinter", chain.deployment.levels, false);
    await refuses(APPLY, /no longer a minter/);
    assert.equal((await json("levels set 30d=2 180d=5 --yes")).state, "in-force");
    assert.equal((await json("levels remove --yes")).state, "none");
  });

  it("refuses a schedule that can't be", async () => {
    const { refuses } = await newClub();
    const many = Array.from({ length: 21 }, (_, step) => `${step + 1}d=${step + 2}`).join(" ");
    await Promise.all([
      refuses("levels set 30=2 --yes", /write 30d=2/),
      refuses("levels set 30d=3 60d=2 --yes", /must be higher/),
      refuses(`levels set ${many} --yes`, /at most 20 steps/),
      refuses("levels set 30d=2 --yes", /Only the collection's owner/, AS_STRANGER),
    ]);
  });

  it("applies more cards than the console does at once, across a failure", async (t) => {
    const { json, run, mintDue, schedule } = await newClub();
    const ids = await mintDue(2200);
    const endpoint = await watchSends(t, chain, (number) => number === 1);
    const { exitCode, stdout, stderr } = await run(`${APPLY} --json --rpc-url ${endpoint}`);
    assert.match(stderr, /Levelled up 150 of 2,200 cards\. Run this again/);
    assert.deepEqual([exitCode, JSON.parse(stdout).applied], [1, 150]);

    assert.equal((await json(APPLY)).applied, 2050);
    assert.deepEqual(await readRaises(client, await schedule(), ids), []);
  });

  it("goes on when somebody else applies a whole batch first", async (t) => {
    const { json, send, mintDue, schedule, levelOf } = await newClub();
    const ids = await mintDue(301);
    const endpoint = await watchSends(t, chain, async (number) => {
      const taken = ids.slice(140, 300);
      if (number === 1) await send(await planApplyLevels(client, await schedule(), taken), 2);
      return true;
    });
    const { due, applied } = await json(`${APPLY} --rpc-url ${endpoint}`);
    assert.deepEqual([due, applied, await levelOf(300)], [301, 141, 2]);
  });

  it("never takes a site that can't know for one with nothing due", async (t) => {
    const head = { chainId: 31337, block: Number(await client.getBlockNumber()) };
    await running.caughtUp();
    await awaitIndex(origin, head, 0);
    await assert.rejects(awaitIndex(origin, { ...head, block: head.block + 1 }, 0), /is behind/);
    await assert.rejects(awaitIndex(origin, { ...head, chainId: 1 }), /on chain 31337, not 1/);

    const other = await startServer(() => new Response("Welcome"));
    t.after(other.stop);
    await assert.rejects(awaitIndex(other.url, head), /is not Keepsake/);
    await other.stop();
    await assert.rejects(awaitIndex(other.url, head), /No site answers/);
  });
});

describe("the first release's own collection", () => {
  it("takes a drop and shows its schedule, also from a computer with no data folder", async () => {
    const { collection } = release.club;
    const { json, refuses } = commandLine(chain, collection);
    const noRecord = `--data-dir ${join(chain.dataDir, "elsewhere")}`;
    await refuses(`drops list ${noRecord}`, /Name the collection's site with --app-url/);
    const elsewhere = `${noRecord} --app-url ${origin}`;
    const { id } = await json(`drops create open --name Late --total 3 --yes ${elsewhere}`);
    const { items } = await getJson(`/collections/${collection}/drops`);
    assert.partialDeepStrictEqual(items.at(-1), { id, name: "Late", state: "open" });
    assert.deepEqual((await json("drops list")).items, items);
    assert.deepEqual(
      await json(`levels show ${elsewhere}`),
      await getJson(`/collections/${collection}/levels`),
    );
  });
});
