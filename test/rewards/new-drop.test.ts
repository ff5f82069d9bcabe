import assert from "node:assert/strict";
import { after, test } from "node:test";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import { planCloseDrop } from "#lib/rewards/drops/close-drop.ts";
import { readToken } from "#lib/rewards/drops/currency.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { clubOf } from "./club.ts";
import { installToken } from "./token.ts";

const chain = await startDeployedChain();
after(() => chain.stop());
const payout = chain.address(6);
const newClub = async () => clubOf(chain, await chain.newCollection());

test("a drop can't pay its currency's own contract", async () => {
  const club = await newClub();
  const token = await installToken(chain, payout, 1n);
  const terms = { price: 5n, currency: await readToken(chain.client, token) };
  await assert.rejects(
    club.planDrop({ ...terms, payout: token.toLowerCase() }),
    /The payout address is the contract of USDQ itself/,
  );
  assert.equal((await club.createDrop({ ...terms, payout })).payout, payout);
});

test("an ERC-721 is no currency, even if it tells its decimals", async () => {
  const currency = { token: await chain.newCollection(), symbol: "NFT", decimals: 0 };
  await assert.rejects((await newClub()).planDrop({ price: 5n, currency, payout }), /ERC-721/);
});

test("a second holders' drop warns of the first, while that one can still be claimed", async () => {
  const club = await newClub();
  const forHolders = { kind: "holders", heldFor: SECONDS_PER_DAY } as const;
  const warnings = async (terms) => (await club.planDrop(terms)).warnings.join("\n");
  await club.createDrop({ name: "Open" });
  assert.doesNotMatch(await warnings(forHolders), /feed each other/);

  const first = await club.createDrop({ ...forHolders, name: "Loyalty" });
  assert.match(await warnings(forHolders), /Loyalty.* feed each other/);
  assert.doesNotMatch(await warnings({}), /feed each other/);

  await club.send(planCloseDrop(first));
  assert.doesNotMatch(await warnings(forHolders), /feed each other/);
});
