import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";
import { parseEther } from "viem";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { EMPTY_DESIGN } from "#lib/collection/designs/design.ts";
import { estimatePictureGas } from "#lib/collection/designs/picture-cost.ts";
import { readDesign } from "#lib/collection/designs/read-design.ts";
import { planMint } from "#lib/issuer/minting/plan-mint.ts";
import { previewMint } from "#lib/issuer/minting/preview-mint.ts";
import { runMint } from "#lib/issuer/minting/run-mint.ts";
import { planMintCards } from "#lib/issuer/settings/actions/mint-cards.ts";
import { MAX_COPIES } from "#lib/issuer/settings/parse-inputs.ts";
import { readCollectionSettings } from "#lib/issuer/settings/read-settings.ts";
import { planClaim } from "#lib/rewards/drops/claim.ts";
import { createLinkKeys } from "#lib/rewards/drops/links.ts";
import { readList } from "#lib/rewards/drops/read-list.ts";
import { makeRows } from "../issuer/minting/support.ts";
import { strangers } from "../rewards/club.ts";
import { type DeployedChain, startDeployedChain } from "../support/deployed-chain.ts";
import { skipDays } from "../support/transactions.ts";
import { assertNear, flowsOn, pictureOf, sum } from "./flows.ts";

const RULES = { plain: "today's gas prices", amsterdam: "Amsterdam's gas prices" } as const;

for (const node of ["plain", "amsterdam"] as const) {
  describe(`under ${RULES[node]}, with no Multicall3`, () => {
    let chain: DeployedChain;
    before(async () => (chain = await startDeployedChain({ node })));
    after(() => chain.stop());

    it("a sheet with pictures of 4 and 10 kB is minted as planned and quoted", async () => {
      const { client } = chain;
      const { collection, read } = await flowsOn(chain);
      const designs = [4000, 10_000].map((bytes) => {
        return { ...EMPTY_DESIGN, ...pictureOf(bytes), name: `${bytes}`, image: "a.svg" };
      });
      const rows = makeRows(400, (at) => ({ name: designs[at % 2].name }));
      const request = { collection, rows, designs, account: chain.address(1) };
      const plan = await planMint(client, request);
      const { transactions } = await runMint({ client, signer: chain.signer(), request }, plan);

      const receipts = await Promise.all(
        transactions.map((hash) => client.getTransactionReceipt({ hash })),
      );
      assert.equal(receipts.length, plan.steps.length);
      assertNear(previewMint(rows, plan).gas, sum(receipts.map(({ gasUsed }) => gasUsed)));
      assert.equal(await read.totalMinted(), 400n);
      assert.equal((await readDesign(client, collection, "10000")).picture, designs[1].picture);
    });

    it("a sheet is quoted alike when nobody can be found to try it as", async () => {
      const { collection, run } = await flowsOn(chain);
      const rows = makeRows(60);
      const quote = async () =>
        previewMint(rows, await planMint(chain.client, { collection, rows, designs: [] })).gas;
      const tried = await quote();
      await run({ calls: [{ to: collection, data: collectionCall("renounceMinter", []) }] });
      assertNear(await quote(), tried);
    });

    it("the largest picture is stored for about the cost that is shown", async () => {
      const { collection, run } = await flowsOn(chain);
      const picture = pictureOf(48_000);
      const data = collectionCall("setDesign", ["King", { ...EMPTY_DESIGN, ...picture }]);
      const { used } = await run({ calls: [{ to: collection, data }] });
      assertNear(await estimatePictureGas(chain.client, picture), used);
    });

    it("every kind of drop is published and claimed", async () => {
      const { client } = chain;
      const club = await flowsOn(chain);
      const account = chain.address(2);
      const [link] = createLinkKeys(1);
      await club.give(1);
      const [, heldSince] = await club.read.holdingOf([0n]);
      const cards = [{ id: "0", heldSince: Number(heldSince) }];
      await skipDays(chain, 1);

      for (const terms of [
        { kind: "open", price: parseEther("1"), payout: chain.address(6) },
        { kind: "allowlist", entries: [account, ...strangers(1200)] },
        { kind: "links", entries: [link.address] },
        { kind: "holders", heldFor: SECONDS_PER_DAY },
      ] as const) {
        const plan = await club.planDrop(terms);
        const { quoted, used, planned, sent } = await club.run(plan);
        assertNear(quoted, used);
        assert.equal(sent, planned);
        const drop = await club.drop(plan.id);
        const claim = { account, quantity: 1, list: await readList(client, drop), cards };
        await club.run(
          await planClaim(client, drop, terms.kind === "links" ? { ...claim, link } : claim),
          2,
        );
      }
      assert.equal(await club.read.balanceOf([account]), 5n);
    });

    it("the most copies are minted at once, then raised and sent on", async () => {
      const club = await flowsOn(chain);
      const copies = { recipient: chain.address(2), name: "King", level: 1, quantity: MAX_COPIES };
      await club.run(planMintCards(club.collection, copies));
      const levels = await club.run(await club.planLevels(MAX_COPIES), 4);
      assertNear(levels.quoted, levels.used);
      await club.run(await club.planTransfers(MAX_COPIES), 2);

      assert.deepEqual(await club.read.cards([BigInt(MAX_COPIES - 1)]), ["King", 2n]);
      assert.equal(await club.read.balanceOf([chain.address(3)]), BigInt(MAX_COPIES));
      const { totalMinted } = await readCollectionSettings(chain.client, club.collection);
      assert.equal(totalMinted, BigInt(MAX_COPIES));
    });
  });
}
