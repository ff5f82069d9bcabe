import assert from "node:assert/strict";
import { after, test } from "node:test";
import { setMinter } from "#lib/issuer/settings/actions/set-minter.ts";
import { planSetting } from "#lib/issuer/settings/setting.ts";
import { SECONDS_PER_DAY as DAY } from "#lib/base/format/time.ts";
import type { Paging } from "#lib/site/index/types.ts";
import { planApplyLevels } from "#lib/rewards/levels/apply-levels.ts";
import { findDueCards } from "#lib/rewards/levels/find-due-cards.ts";
import { parseSteps } from "#lib/rewards/levels/parse-steps.ts";
import { readSchedule } from "#lib/rewards/levels/read-schedule.ts";
import {
  type CardClock,
  levelProgress,
  MAX_STEPS,
  type Step,
} from "#lib/rewards/levels/schedule.ts";
import { planRemoveSchedule, planSetSchedule } from "#lib/rewards/levels/set-schedule.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { clubOf } from "./club.ts";

const chain = await startDeployedChain();
after(() => chain.stop());
const { client } = chain;
const contract = chain.deployment.levels;

const SILVER = { level: 2, heldFor: 30 * DAY };
const GOLD = { level: 3, heldFor: 180 * DAY };
const STEPS = [SILVER, GOLD];

async function clubWith(steps: Step[]) {
  const collection = await chain.newCollection();
  const club = clubOf(chain, collection);
  await club.send(await planSetSchedule(client, { contract, collection }, steps));
  return { ...club, schedule: () => readSchedule(client, contract, collection) };
}

function card(facts: Partial<CardClock>): CardClock {
  return { id: "0", level: 1, heldSince: 0, counts: true, ...facts };
}

test("a schedule is sorted, pauses without the role, resumes and can be removed", async () => {
  const club = await clubWith([GOLD, SILVER]);
  assert.partialDeepStrictEqual(await club.schedule(), { steps: STEPS, pause: undefined });

  await club.send(planSetting(club.collection, setMinter(contract, false)));
  assert.equal((await club.schedule()).pause, "role-withdrawn");
  await club.send(await planSetSchedule(client, await club.schedule(), STEPS));
  assert.equal((await club.schedule()).pause, undefined);

  await club.send(planRemoveSchedule(await club.schedule()));
  assert.deepEqual((await club.schedule()).steps, []);
});

test("steps that don't rise, or aren't numbers, are refused by name", async () => {
  const plan = (steps: Step[]) =>
    planSetSchedule(client, { contract, collection: contract }, steps);
  await assert.rejects(plan([SILVER, { ...GOLD, level: 2 }]), /After 180 days .* level 2 already/);
  await assert.rejects(plan([SILVER, { ...SILVER, level: 5 }]), /Two steps come after 30 days/);
  const rows = [
    { level: "2", days: "30" },
    { level: "3", days: "1.5" },
  ];
  assert.throws(() => parseSteps(rows), /Step 2, days: Enter a whole number/);
});

test("on an idle chain, earned levels are applied in batches that fit their gas", async () => {
  const steps = Array.from({ length: MAX_STEPS }, (_, n) => ({
    level: n + 2,
    heldFor: (n + 1) * DAY,
  }));
  const club = await clubWith(steps);
  await club.mint(2, 201, "K".repeat(128));
  const ids = Array.from({ length: 210 }, (_, id) => BigInt(id));
  const schedule = await club.schedule();
  await assert.rejects(planApplyLevels(client, schedule, ids), /No card has a level waiting/);

  await club.idle(MAX_STEPS);
  const plan = await planApplyLevels(client, schedule, ids);
  assert.equal(plan.effects[0], "201 cards will reach level 21.");
  assert.equal((await club.send(plan, 4)).length, 2);
  for (const id of [0n, 199n, 200n]) assert.equal((await club.read.cards([id]))[1], 21n);
});

test("a card's progress names the highest level earned and the next step above it", () => {
  const at = (now: number, facts: Partial<CardClock> = {}) =>
    levelProgress(STEPS, card(facts), now);
  assert.deepEqual(at(30 * DAY - 1), { due: undefined, next: SILVER });
  assert.deepEqual(at(30 * DAY), { due: 2, next: GOLD });
  assert.deepEqual(at(180 * DAY), { due: 3, next: undefined });
  assert.deepEqual(at(DAY, { level: 2 }), { due: undefined, next: GOLD });
  assert.deepEqual(at(180 * DAY, { level: 9 }), { due: undefined, next: undefined });
  assert.equal(at(180 * DAY, { counts: false }).due, undefined);
});

test("the search for due cards stops at the first that is too young, or at 2,000", async () => {
  const cards = Array.from({ length: 5000 }, (_, n) =>
    card({ id: `${n}`, heldSince: n, level: n === 1 ? 2 : 1 }),
  );
  let pagesRead = 0;
  async function readPage({ cursor = "0", limit = 0 }: Paging) {
    pagesRead++;
    const end = Number(cursor) + limit;
    const nextCursor = end < cards.length ? String(end) : null;
    return { items: cards.slice(Number(cursor), end), nextCursor, previousCursor: null };
  }

  const few = await findDueCards(readPage, STEPS, 30 * DAY + 2);
  assert.deepEqual([few, pagesRead], [{ tokenIds: [0n, 2n], hasMore: false }, 1]);
  const many = await findDueCards(readPage, STEPS, 60 * DAY);
  assert.deepEqual([many.tokenIds.length, many.hasMore], [2000, true]);
});
