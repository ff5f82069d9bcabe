import assert from "node:assert/strict";
import { after, describe, it } from "node:test";
import { parseGwei } from "viem";
import { explainError } from "#lib/chain/errors/explain.ts";
import { EMPTY_DESIGN } from "#lib/collection/designs/design.ts";
import { readDesign } from "#lib/collection/designs/read-design.ts";
import { halvable } from "#lib/issuer/minting/halve-step.ts";
import { planMint } from "#lib/issuer/minting/plan-mint.ts";
import { toCall } from "#lib/issuer/minting/steps.ts";
import { readList } from "#lib/rewards/drops/read-list.ts";
import { cardsOnChain, expectedCards, makeRows, mint } from "../issuer/minting/support.ts";
import { strangers } from "../rewards/club.ts";
import { through } from "../support/chain.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { startFeeCap, startKaia } from "../support/nodes/limits.ts";
import { flowsOn, pictureOf } from "./flows.ts";

/** With no base fee to speak of, Anvil asks for this tip. */
const GAS_PRICE_IN_COINS = 1e-9;

describe("a node with a fee cap that nothing warns of", async () => {
  const node = await startDeployedChain({ anvilFlags: ["--base-fee", "0"] });
  const endpoint = await startFeeCap(node.rpcUrl, 800_000 * GAS_PRICE_IN_COINS);
  const chain = through(node, endpoint);
  after(() => Promise.all([endpoint.stop(), node.stop()]));

  it("gets a sheet's cards and designs in halves, each once and in order", async () => {
    const { collection } = await flowsOn(chain);
    const rows = makeRows(20, (at) => ({
      name: `Card ${at % 5}`,
      level: at + 1,
      quantity: 1 + (at % 4),
    }));
    const designs = rows.slice(0, 5).map(({ name }) => {
      return { ...EMPTY_DESIGN, name, description: name.repeat(40), image: "" };
    });
    const { minted, transactions } = await mint(chain, { collection, rows, designs });
    assert.ok(transactions.length > 4);
    assert.equal(minted, 50);
    assert.deepEqual(await cardsOnChain(node.client, collection), expectedCards(rows));
    assert.equal(
      (await readDesign(node.client, collection, "Card 4")).description,
      designs[4].description,
    );
  });

  it("lets an edited sheet go on after only the first half of a batch", async () => {
    const { collection, run } = await flowsOn(chain);
    const rows = makeRows(9);
    const earlier = [rows[0], rows[2], rows[8]];
    await mint(chain, { collection, rows: earlier });
    const { steps } = await planMint(chain.client, { collection, rows, designs: [] });
    const [firstHalf] = halvable(toCall(collection, steps[0])).halve();
    await run({ calls: [firstHalf] });

    assert.equal((await mint(chain, { collection, rows })).minted, 3);
    const rest = rows.filter((row) => !earlier.includes(row));
    assert.deepEqual(
      await cardsOnChain(node.client, collection),
      expectedCards([...earlier, ...rest]),
    );
  });

  it("gets levels and transfers in halves", async () => {
    const club = await flowsOn(chain);
    await club.give(90);
    const levels = await club.run(await club.planLevels(90));
    const transfers = await club.run(await club.planTransfers(90), 2);
    assert.ok(levels.sent > levels.planned && transfers.sent > transfers.planned);
    assert.deepEqual(
      await cardsOnChain(node.client, club.collection),
      Array(90).fill(`${chain.address(3)} Member 2`),
    );
  });

  it("gets a list in halves, the first of which creates the drop", async () => {
    const club = await flowsOn(chain);
    const entries = strangers(301);
    const { sent, planned } = await club.run(await club.planDrop({ kind: "allowlist", entries }));
    assert.ok(sent > planned);
    const list = await readList(node.client, await club.drop(0));
    assert.deepEqual(list, entries.map((entry) => entry.toLowerCase()).sort());
  });

  it("is named as the cause when what it refuses can't be halved", async () => {
    const { collection } = await flowsOn(chain);
    const designs = [{ ...EMPTY_DESIGN, ...pictureOf(10_000), name: "King", image: "a.svg" }];
    const minting = mint(chain, { collection, rows: makeRows(1), designs });
    assert.match(await minting.then(String, explainError), /with a fee this high/);
  });
});

it("on Polygon, batches are planned to stay under the cap of one coin", async (t) => {
  const node = await startDeployedChain({ chainId: 137 });
  const endpoint = await startFeeCap(node.rpcUrl);
  t.after(() => Promise.all([endpoint.stop(), node.stop()]));
  const chain = through(node, endpoint);
  const { collection } = await flowsOn(chain);
  await node.controls.setNextBlockBaseFeePerGas({ baseFeePerGas: parseGwei("200") });
  await node.controls.mine({ blocks: 1 });

  const { minted } = await mint(chain, { collection, rows: makeRows(150) });
  assert.deepEqual([minted, endpoint.overLimit()], [150, 0]);
});

it("on Kaia, nothing is sent that would pass the limit on computation", async (t) => {
  const node = await startDeployedChain({ chainId: 8217 });
  // So dear that each of these, as one transaction, would pass it.
  const endpoint = await startKaia(node.rpcUrl, 200);
  t.after(() => Promise.all([endpoint.stop(), node.stop()]));
  const club = await flowsOn(through(node, endpoint));

  await club.give(90);
  await club.run(await club.planLevels(90));
  await club.run(await club.planTransfers(90), 2);
  await club.run(await club.planDrop({ kind: "allowlist", entries: strangers(200) }));
  assert.equal(endpoint.overLimit(), 0);
  assert.equal(await club.read.balanceOf([node.address(3)]), 90n);
});
