import assert from "node:assert/strict";
import { after, it } from "node:test";
import { planBurn } from "#lib/holder/transfers/burn.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { idleFor, newAddress, newClub, runPlan } from "./club.ts";

const chain = await startDeployedChain();
after(() => chain.stop());
const [ann, vault] = [newAddress(), newAddress()];

it("burns a selection in one transaction for each collection, once that is typed", async () => {
  const [club, other] = [await newClub(chain), await newClub(chain, "Go Club")];
  const cards = [...(await club.mintMany(10, ann)), await other.mint("Stone", ann)];
  await club.mint("Spared", ann);
  await idleFor(chain, 11);

  const plan = await planBurn(chain.client, { account: ann, cards });
  assert.equal(plan.confirmation, "burn");
  assert.equal(plan.effects[1], "This ends 11 clocks, the longest at 11 days.");
  assert.deepEqual([plan.calls.length, plan.warnings], [2, []]);
  await runPlan(chain, ann, plan);
  assert.deepEqual([await club.read.totalSupply(), await other.read.totalSupply()], [1n, 0n]);
  await assert.rejects(planBurn(chain.client, { account: ann, cards }), /no longer yours/);
});

it("warns a custodian that the card is someone else's", async () => {
  const club = await newClub(chain);
  const king = await club.mint("King", ann);
  await club.whitelist(vault);
  await club.transfer(king, ann, vault);
  const { warnings } = await planBurn(chain.client, { account: vault, cards: [king] });
  assert.deepEqual(warnings, ["You only look after “King” for someone else."]);
});
