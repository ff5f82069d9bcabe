import assert from "node:assert/strict";
import { after, test } from "node:test";
import type { Address } from "viem";
import { explainError } from "#lib/chain/errors/explain.ts";
import { findClaimObstacle } from "#lib/rewards/invitations/claim.ts";
import { type Draft, fillDraft } from "#lib/rewards/invitations/draft.ts";
import {
  draftInvitations,
  type InviteRequest,
} from "#lib/rewards/invitations/draft-invitations.ts";
import { draftReplacements } from "#lib/rewards/invitations/draft-replacements.ts";
import { warnOfOtherMailings } from "#lib/rewards/invitations/other-mailings.ts";
import { placeOf } from "#lib/rewards/invitations/place.ts";
import { planActivation } from "#lib/rewards/invitations/plan-activation.ts";
import { planWithdrawal, signersToWithdraw } from "#lib/rewards/invitations/plan-withdrawal.ts";
import { linksOf, type Roster } from "#lib/rewards/invitations/roster.ts";
import { surveyLinks } from "#lib/rewards/invitations/survey-links.ts";
import { startLocalChain } from "#runtime/chain/local-chain.ts";
import { deploy } from "#runtime/deploy/deploy.ts";
import { readDeployment } from "#runtime/deploy/record.ts";
import { findFreePort } from "#runtime/process/ports.ts";
import { localChain } from "#lib/chain/local.ts";
import { rm } from "node:fs/promises";
import { copyDataFolder, readRelease } from "../../releases/fixture.ts";
import { member } from "../../sheets/support.ts";
import { accessChain, makeTemporaryFolder } from "../../support/chain.ts";
import { accessDeployment } from "../../support/deployed-chain.ts";
import { contractAt, sendAll, skipDays } from "../../support/transactions.ts";
import { claim, sheetOf, SITE } from "./support.ts";

// The first release's own chain, upgraded as an operator would.
const release = readRelease("v1");
const dataDir = await makeTemporaryFolder();
await copyDataFolder(release, dataDir);
const released = await readDeployment(dataDir, localChain.id);
const anvil = await startLocalChain({
  dataDir,
  port: await findFreePort(),
  genesisTime: 0,
  prepare: () => Promise.resolve(),
  log: console.error,
  signal: new AbortController().signal,
});
after(() => anvil.stop().then(() => rm(dataDir, { recursive: true })));
const chain = accessChain(localChain, anvil.rpcUrl, dataDir);
const { client } = chain;
const deployment = await deploy({ client, signer: chain.signer(), dataDir });

const SHEET = "Email,Card,Level,Quantity\nann@example.org,King,3,2\nbo@example.org,Pawn,1,1\n";

async function club(address?: Address) {
  const collection = address ?? (await accessDeployment(chain, deployment).newCollection());
  const place = placeOf(deployment, collection);
  const survey = (roster: Roster) => surveyLinks(client, place, linksOf(roster));
  const draft = async (text = SHEET, more: Partial<InviteRequest> = {}) =>
    draftInvitations(client, { place, site: SITE, sheet: await sheetOf(text), ...more });
  async function deliver(from: Draft, { expiresAt, by }: { expiresAt?: number; by?: number } = {}) {
    const roster = await fillDraft(from);
    const plan = await planActivation(client, await survey(roster), expiresAt);
    assert.ok(plan);
    await sendAll(chain, plan, by);
    return roster;
  }
  return {
    ...contractAt(chain, collection),
    place,
    survey,
    draft,
    deliver,
    statuses: async (roster: Roster) =>
      (await survey(roster)).standings.map(({ status }) => status),
    /** What becomes of a claim with a row's link, which must be what the claim page foresaw. */
    async attempt(roster: Roster, row: number) {
      const { standings, ...ground } = await survey(roster);
      const standing = standings[row];
      assert.ok(standing);
      const outcome = await claim(chain, place, standing.link, row).then(
        () => "claimed",
        explainError,
      );
      assert.equal(findClaimObstacle(standing, ground) === undefined, outcome === "claimed");
      return outcome;
    },
  };
}

test("a site that was not deployed again is told what to do", () => {
  assert.throws(() => placeOf(released, release.club.collection), /keepsake deploy/);
});

test("a collection of the first release invites, and each link gives its cards once", async () => {
  const { draft, deliver, attempt, survey, read } = await club(release.club.collection);
  const roster = await deliver(await draft());
  assert.equal(await attempt(roster, 0), "claimed");
  assert.match(await attempt(roster, 0), /has been claimed/);

  const first = (await survey(roster)).standings[0]?.record.firstTokenId ?? -1n;
  for (const id of [first, first + 1n]) {
    assert.deepEqual(
      [await read.ownerOf([id]), ...(await read.cards([id]))],
      [member(0), "King", 3n],
    );
  }
  assert.match((await warnOfOtherMailings(client, await draft())) ?? "", /invitations for 3 cards/);
});

test("a link waits for its activation, pauses without the role, and expires", async () => {
  const { draft, deliver, attempt, statuses, write, place } = await club();
  const fresh = await draft();
  const roster = await fillDraft(fresh);
  assert.match(await attempt(roster, 0), /not activated/);

  const resumed = await draft(SHEET, { earlier: roster });
  await assert.rejects(deliver(resumed, { expiresAt: fresh.survey.now }), /must be later/);
  await deliver(resumed, { expiresAt: fresh.survey.now + 86_400 });
  await write.setMinter([place.contract, false]);
  assert.match(await attempt(roster, 0), /paused/);
  await write.setMinter([place.contract, true]);
  assert.equal(await attempt(roster, 0), "claimed");

  await skipDays(chain, 1);
  assert.match(await attempt(roster, 1), /time to claim ended/);
  assert.deepEqual(await statuses(roster), ["claimed", "expired"]);
});

test("a handover stops the links, and the new owner can replace them", async () => {
  const { draft, deliver, attempt, survey, statuses, write, address } = await club();
  const roster = await deliver(await draft());
  await write.transferOwnership([chain.address(2)]);
  await contractAt(chain, address, 2).write.acceptOwnership();
  assert.match(await attempt(roster, 0), /no longer owns/);

  const renewed = await deliver(draftReplacements(roster, await survey(roster), "all"), { by: 2 });
  assert.deepEqual(await statuses(roster), ["replaced", "replaced"]);
  assert.match(await attempt(roster, 0), /replaced/);
  assert.equal(await attempt(renewed, 0), "claimed");
});

test("after a leak all links are renewed without voiding each, save one that was singled out", async () => {
  const { draft, deliver, attempt, survey, statuses, place } = await club();
  const roster = await deliver(await draft());
  const { standings } = await survey(roster);
  const ids = linksOf(roster)
    .slice(1)
    .map(({ id }) => id);
  await sendAll(
    chain,
    planWithdrawal(place, { subject: "all", signers: signersToWithdraw(standings), ids }),
  );

  const renewed = await deliver(draftReplacements(roster, await survey(roster), "all"));
  assert.deepEqual(
    linksOf(renewed).map(({ isReplacement }) => isReplacement),
    [false, false],
  );
  assert.deepEqual(await statuses(renewed), ["waiting", "withdrawn"]);
  assert.match(await attempt(roster, 0), /withdrawn/);
  assert.equal(await attempt(renewed, 0), "claimed");

  const restored = await deliver(
    draftReplacements(renewed, await survey(renewed), renewed.entries),
  );
  assert.match(await attempt(roster, 1), /replaced/);
  assert.equal(await attempt(restored, 1), "claimed");
});

test("many working links are replaced by several transactions, each of which fits", async () => {
  const { draft, deliver, survey, statuses } = await club();
  const rows = Array.from({ length: 101 }, (_, at) => `m${at}@example.org,King`);
  const roster = await deliver(await draft(["Email,Card", ...rows].join("\n")));
  const renewed = await deliver(draftReplacements(roster, await survey(roster), "all"));

  const totals = (await survey(renewed)).standings.map(({ mailing }) => mailing?.total);
  assert.deepEqual([...new Set(totals)], [100, 1]);
  assert.deepEqual([...new Set(await statuses(roster))], ["replaced"]);
});

test("a link beyond the total that was activated is told so", async () => {
  const { draft, deliver, attempt } = await club();
  const whole = await fillDraft(await draft());
  const shortened = { ...whole, entries: whole.entries.slice(1) };
  await deliver(await draft(SHEET.replace(/ann.*\n/, ""), { earlier: shortened }));
  assert.match(await attempt(whole, 0), /set aside/);
});

test("an old link that is claimed before its replacement is activated leaves no second claim", async () => {
  const { draft, deliver, attempt, survey, statuses } = await club();
  const roster = await deliver(await draft());
  const saved = await fillDraft(draftReplacements(roster, await survey(roster), "all"));
  await attempt(roster, 0);

  const resumed = await deliver(draftReplacements(saved, await survey(saved), "all"));
  assert.deepEqual(linksOf(resumed), linksOf(saved));
  assert.deepEqual(await statuses(resumed), ["claimed", "waiting"]);
});

test("a row whose card has changed gets a new link only when asked, and only if unclaimed", async () => {
  const { draft, deliver, attempt } = await club();
  const earlier = await deliver(await draft());
  await attempt(earlier, 0);
  const changed = SHEET.replace("King", "Queen").replace("Pawn,1", "Pawn,2");
  const asked = await draft(changed, { earlier });
  assert.deepEqual([asked.orders.size, asked.changed.map(({ line }) => line)], [0, [3]]);
  assert.match(asked.warnings[0]?.message ?? "", /has claimed 2 × “King” at level 3/);

  const roster = await deliver(await draft(changed, { earlier, replacesChanged: true }));
  assert.deepEqual(
    linksOf(roster).map(({ name, level }) => [name, level]),
    [
      ["King", 3],
      ["Pawn", 2],
    ],
  );
  assert.match(await attempt(earlier, 1), /replaced/);
});

test("a member who has left, or now has an address, is named and keeps their link", async () => {
  const { draft, deliver } = await club();
  const earlier = await deliver(await draft());
  const sheet = `Email,Card,Level,Quantity,Wallet\nann@example.org,King,3,2,${member(7)}`;
  const { roster, warnings } = await draft(sheet, { earlier, skipsAddressed: true });
  assert.deepEqual(linksOf(roster), linksOf(earlier));
  assert.match(
    warnings.map(({ message }) => message).join(),
    /left out now, but has a link.*“bo@example.org” is no longer/,
  );
});

test("the cap is checked for all the file's links, and again at each claim", async () => {
  const { draft, deliver, attempt, write } = await club();
  await write.setMaxSupply([3n]);
  const earlier = await deliver(await draft());
  const { obstacles } = await draft(`${SHEET}cy@example.org,Rook,1,101`, { earlier });
  assert.match(
    obstacles.join(),
    /at most 100.*room for 3 more cards, but the links would be for 104/,
  );

  await write.setMaxSupply([1n]);
  assert.match(await attempt(earlier, 0), /cap/);
  assert.equal(await attempt(earlier, 1), "claimed");
});

test("a sheet whose file of links could not be read again is refused", async () => {
  const rows = Array.from(
    { length: 7000 },
    (_, at) => `m${at}@example.org,King,${"x".repeat(2800)}`,
  );
  const { obstacles } = await (await club()).draft(["Email,Card,Notes", ...rows].join("\n"));
  assert.match(obstacles.join(), /pass the limit of 20 MB/);
});
