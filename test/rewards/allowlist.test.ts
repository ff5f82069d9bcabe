import assert from "node:assert/strict";
import { after, test } from "node:test";
import { StandardMerkleTree } from "@openzeppelin/merkle-tree";
import { planClaim } from "#lib/rewards/drops/claim.ts";
import { dropArgs, dropState } from "#lib/rewards/drops/drop.ts";
import { planFinishList, publishCall } from "#lib/rewards/drops/publish-list.ts";
import { readList } from "#lib/rewards/drops/read-list.ts";
import { readStanding } from "#lib/rewards/drops/read-standing.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { cardDropsAbi } from "#lib/chain/generated/card-drops.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { clubOf, strangers } from "./club.ts";

const chain = await startDeployedChain();
after(() => chain.stop());
const { client } = chain;
const account = chain.address(2);
const newClub = async () => clubOf(chain, await chain.newCollection());

test("10,000 addresses are published, resumed halfway, read back and claimed from", async (t) => {
  const club = await newClub();
  const entries = [...strangers(9999), account];
  const { calls } = await club.planDrop({ kind: "allowlist", entries });
  const [, ...firstGas] = await club.send({ calls: calls.slice(0, 3) });
  const halfway = await club.drop(0);
  assert.equal(dropState(halfway, 0), "publishing");
  assert.equal(halfway.published, 5000);
  assert.match(
    await club
      .send({ calls: calls.slice(2, 3).map(({ to, data }) => ({ to, data })) })
      .then(String, explainError),
    /has reached address 5,000/,
  );

  const restGas = await club.send(await planFinishList(client, halfway, entries.toReversed()));
  const drop = await club.drop(0);
  const list = await readList(client, drop);
  assert.deepEqual(list, entries.map((entry) => entry.toLowerCase()).sort());

  const isListed = async (account: typeof drop.payout) =>
    (await readStanding(client, drop, { account, list })).wallet?.isListed;
  assert.deepEqual([await isListed(account), await isListed(chain.address(3))], [true, false]);
  const claimGas = await club.send(
    await planClaim(client, drop, { account, quantity: 1, list }),
    2,
  );
  assert.equal(await club.read.ownerOf([0n]), account);
  t.diagnostic(`Gas to publish: ${[...firstGas, ...restGas].join(" + ")}. To claim: ${claimGas}.`);
});

test("the root is the one that OpenZeppelin's standard tree gives", async () => {
  const entries = strangers(7);
  const drop = await (await newClub()).createDrop({ kind: "allowlist", entries });
  const scope = await client.readContract({
    address: drop.contract,
    abi: cardDropsAbi,
    functionName: "listScope",
    args: dropArgs(drop),
  });
  const values = entries.map((entry) => [scope, entry]);
  assert.equal(drop.listRoot, StandardMerkleTree.of(values, ["bytes32", "address"]).root);
});

test("another sheet can't finish a list, and a list that was finished wrongly is noticed", async () => {
  const club = await newClub();
  const entries = [account, ...strangers(2500)];
  const { calls } = await club.planDrop({ kind: "allowlist", entries });
  await club.send({ calls: calls.slice(0, -1) });
  const unfinished = await club.drop(0);
  const edited = entries.with(1, chain.address(3));
  await assert.rejects(planFinishList(client, unfinished, edited), /not the 2,501 addresses/);

  await club.send({ calls: [publishCall(unfinished, [chain.address(3)], 2500)] });
  const drop = await club.drop(0);
  const claim = { account, quantity: 1, list: await readList(client, drop) };
  await assert.rejects(planClaim(client, drop, claim), /not the one this drop was created with/);
});
