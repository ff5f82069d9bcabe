import assert from "node:assert/strict";
import { after, describe, it } from "node:test";
import * as fc from "fast-check";
import type { Address } from "viem";
import { kairos } from "viem/chains";
import { isShown } from "#lib/site/limits.ts";
import type { SiteSettings } from "#lib/site/settings.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { assertIndexEqualsChain } from "./chain-truth.ts";
import { actionsOn } from "./collection-actions.ts";
import { type RandomHistory, randomHistory } from "./random-history.ts";
import { startIndex } from "./start-index.ts";

/** `INDEX_SEED=7` tries another story. */
const SEED = Number(process.env.INDEX_SEED ?? 2347);
/** After this many blocks, Ponder has moved all before them into its cache. */
const UNTIL_FINAL = 61;

type Limits = Pick<SiteSettings, "onlyCollections" | "onlyCreators">;

// Not the local chain, whose index is thrown away at every start.
const chain = await startDeployedChain({ chainId: kairos.id });
let limits: Limits = {};
let running = await startIndex(chain, { isLocalChain: false });
after(() => running.stop().then(chain.stop));

let clubs: { address: Address; history: RandomHistory }[] = [];
let draws = 0;

async function draw<Value>(arbitrary: fc.Arbitrary<Value>): Promise<Value> {
  const seed = SEED * 1000 + draws++;
  return (await fc.sample(arbitrary, { seed, numRuns: 1, unbiased: true }))[0];
}

async function addClub(): Promise<(typeof clubs)[number]> {
  const address = await chain.newCollection();
  clubs.push({ address, history: randomHistory(chain, address, await draw(fc.nat())) });
  return clubs[clubs.length - 1];
}

/** At most 13 blocks. */
async function act(): Promise<void> {
  if (clubs.length === 0 || (await draw(fc.nat(2))) === 0) await (await addClub()).history.play(4);
  await (
    await draw(fc.constantFrom(...clubs))
  ).history.play(await draw(fc.integer({ min: 1, max: 8 })));
}

async function restart(meanwhile?: () => Promise<void>): Promise<void> {
  await running.stop();
  await meanwhile?.();
  running = await startIndex(chain, { isLocalChain: false, ...limits });
}

/** Undoes a new collection and some actions, which the index has seen unless it is down by then. */
async function reorganise({ isDown = false } = {}): Promise<void> {
  const fork = await chain.controls.snapshot();
  const [kept, marks] = [[...clubs], clubs.map(({ history }) => history.mark())];
  await (await addClub()).history.play(3);
  await act();
  await running.caughtUp();
  const height = await chain.client.getBlockNumber();

  async function takeOtherFork(): Promise<void> {
    await chain.controls.revert({ id: fork });
    clubs = kept;
    for (const forget of marks) forget();
    do await act();
    while ((await chain.client.getBlockNumber()) <= height);
  }
  await (isDown ? restart(takeOtherFork) : takeOtherFork());
}

async function limitTo(chosen: Limits): Promise<void> {
  limits = chosen;
  await restart(act);
}

const HAPPENINGS = {
  "blocks become final": () => chain.controls.mine({ blocks: UNTIL_FINAL }),
  "a restart": () => restart(act),
  "a reorganisation": () => reorganise(),
  "a reorganisation while the index is down": () => reorganise({ isDown: true }),
  "a change of limits": async () => {
    const addresses = clubs.map(({ address }) => address);
    await limitTo({ onlyCollections: await draw(fc.subarray(addresses, { minLength: 1 })) });
  },
};

async function assertAllEqualsChain(): Promise<void> {
  await running.caughtUp();
  const creator = chain.address(1);
  const shown = clubs.filter(({ address }) => isShown(limits, { address, creator }));
  const listed = (await running.index.collections({ creator })).items.map(({ address }) => address);
  assert.deepEqual(
    listed.reverse(),
    shown.map(({ address }) => address),
  );
  for (const { address, history } of shown) {
    await assertIndexEqualsChain(chain, running, address, history.ids);
  }
  assert.doesNotMatch(running.lines.join("\n"), /rebuild|built anew|not be audited/);
}

describe("the index of a real chain", () => {
  let first: Address;
  const mint = (name: string) =>
    actionsOn(chain, first).send(2, "mintCard", name, chain.address(3));

  it("goes on following a collection that it first saw live, after a restart", async () => {
    await running.caughtUp();
    first = await chain.newCollection({ creator: 2 });
    for (const name of ["A", "B", "C"]) await mint(name);
    await (await addClub()).history.play(6);
    await chain.controls.mine({ blocks: UNTIL_FINAL });
    await running.caughtUp();

    await restart();
    for (const name of ["D", "E"]) await mint(name);
    await assertIndexEqualsChain(chain, running, first, [0n, 1n, 2n, 3n, 4n]);
  });

  it("has another version after a reorganisation to the same height", async () => {
    const { index, caughtUp, until } = running;
    const fork = await chain.controls.snapshot();
    await mint("Orphaned");
    await caughtUp();
    const orphaned = await index.progress();

    await chain.controls.revert({ id: fork });
    await mint("Canonical");
    await until(
      async () => (await index.card({ collection: first, id: "5" }))?.name === "Canonical",
    );
    const { block, version } = await index.progress();
    assert.equal(block, orphaned.block);
    assert.notEqual(version, orphaned.version);
  });

  it(`equals the chain through restarts, reorganisations and limits (seed ${SEED})`, async (test) => {
    const names = [...Object.keys(HAPPENINGS), "blocks become final", "a reorganisation"];
    for (const name of await draw(fc.shuffledSubarray(names, { minLength: names.length }))) {
      await test.test(name, async () => {
        await act();
        await HAPPENINGS[name]();
        await act();
        await assertAllEqualsChain();
      });
    }
    await limitTo({ onlyCreators: [chain.address(1)] });
    await assertAllEqualsChain();
  });
});
