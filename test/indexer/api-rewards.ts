import assert from "node:assert/strict";
import { it } from "node:test";
import { planCloseDrop } from "#lib/rewards/drops/close-drop.ts";
import { NEVER } from "#lib/rewards/drops/drop.ts";
import { planSetSchedule } from "#lib/rewards/levels/set-schedule.ts";
import { clubOf, strangers } from "../rewards/club.ts";
import { installToken } from "../rewards/token.ts";
import type { DeployedChain } from "../support/deployed-chain.ts";
import { callApi, getJson, pluck } from "./call-api.ts";
import { actionsOn } from "./collection-actions.ts";

export function testRewards(chain: DeployedChain): void {
  it("lists drops as the chain has them now, page by page", async () => {
    const club = clubOf(chain, await chain.newCollection());
    const path = `/collections/${club.collection}/drops`;
    assert.deepEqual(await getJson(path), {
      contract: chain.deployment.drops,
      items: [],
      nextCursor: null,
      previousCursor: null,
    });

    const payout = chain.address(2);
    const token = await installToken(chain, payout, 1n);
    const currency = { token, symbol: "USDQ", decimals: 6 };
    const price = 2n ** 100n;
    await club.createDrop({ kind: "allowlist", entries: strangers(3), price, currency, payout });
    const opensAt = Number((await chain.client.getBlock()).timestamp) + 86_400;
    await club.createDrop({ opensAt });
    await club.send(planCloseDrop(await club.createDrop()));

    const first = await getJson(`${path}?limit=2`);
    assert.deepEqual(first.items[0], {
      ...{ collection: club.collection, contract: chain.deployment.drops, id: 0 },
      ...{ kind: "allowlist", name: "Founder", state: "open", path: `${path}/0` },
      ...{ opensAt: 0, closesAt: NEVER, total: 10, claimed: 0, perWallet: 2, heldFor: 0 },
      ...{ listSize: 3, published: 3, price: `${price}`, ...currency, payout },
    });
    const last = await getJson(`${path}?limit=2&cursor=${first.nextCursor}`);
    assert.deepEqual([last.items.map(({ id }) => id), last.nextCursor], [[2], null]);
    assert.deepEqual(await getJson(`${path}?limit=2&cursor=${last.previousCursor}`), first);
    assert.equal((await getJson(`${path}?limit=3`)).nextCursor, null);
    assert.equal((await callApi(`${path}?cursor=2`)).status, 400);

    assert.deepEqual(await pluck(path, "state"), ["open", "upcoming", "closed"]);
    await club.idle(2);
    assert.deepEqual(await pluck(path, "state"), ["open", "open", "closed"]);
  });

  it("gives the level schedule, and says when it is paused", async () => {
    const { collection, send } = clubOf(chain, await chain.newCollection());
    const place = { collection, contract: chain.deployment.levels };
    const read = () => getJson(`/collections/${collection}/levels`);
    assert.deepEqual(await read(), { ...place, state: "none", steps: [] });

    const steps = [{ heldFor: 2_592_000, level: 2 }];
    await send(await planSetSchedule(chain.client, place, steps));
    assert.deepEqual(await read(), { ...place, state: "in-force", steps });
    await actionsOn(chain, collection).send(1, "setMinter", place.contract, false);
    assert.deepEqual(await read(), { ...place, state: "role-withdrawn", steps });
  });
}
