import assert from "node:assert/strict";
import { after, test } from "node:test";
import type { Hex } from "viem";
import { planMintCards } from "#lib/issuer/settings/actions/mint-cards.ts";
import { planRenounceMinter } from "#lib/issuer/settings/actions/renounce-minter.ts";
import { setCap } from "#lib/issuer/settings/actions/set-cap.ts";
import { setMinter } from "#lib/issuer/settings/actions/set-minter.ts";
import { setRegistry } from "#lib/issuer/settings/actions/set-registry.ts";
import { setValidator } from "#lib/issuer/settings/actions/set-validator.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { issuerPowers } from "#lib/issuer/settings/issuer-powers.ts";
import { OPENSEA_REGISTRY } from "#lib/issuer/settings/registry.ts";
import { startDeployedChain } from "../../support/deployed-chain.ts";
import { type Issuer, newIssuer } from "./issuer.ts";
import { installOutsideFilters, VALIDATOR } from "./outside-filters.ts";

const chain = await startDeployedChain();
after(() => chain.stop());
await installOutsideFilters(chain.controls);

const RENOUNCE = collectionCall("renounceOwnership", []);
const FREEZE = collectionCall("freezeMetadata", []);
const NO_MINTER = setMinter(chain.address(1), false).data;

async function issuerWho(...calls: Hex[]): Promise<Issuer> {
  const issuer = await newIssuer(chain);
  await issuer.send({ calls: calls.map((data) => ({ to: issuer.collection, data })) });
  return issuer;
}

async function answers(issuer: Issuer) {
  const powers = issuerPowers(await issuer.settings(), [chain.deployment.renderer]);
  const [mint, levels, art, transfers, royalties, clocks] = powers.map(({ answer }) => answer);
  return { mint, levels, art, transfers, royalties, clocks };
}

const ALL = {
  mint: "Yes",
  levels: "Yes",
  art: "Yes",
  transfers: "Yes",
  royalties: "Yes",
  clocks: "Yes",
};
const NONE = {
  mint: "No",
  levels: "No",
  art: "Locked",
  transfers: "No",
  royalties: "No",
  clocks: "No",
};

test("an owner can do everything, even with no minter appointed", async () => {
  assert.deepEqual(await answers(await issuerWho(NO_MINTER)), ALL);
});

test("a minter outlasts a renounced owner, until it renounces too", async () => {
  const issuer = await issuerWho(setMinter(chain.address(2), true).data, NO_MINTER, RENOUNCE);
  assert.deepEqual(await answers(issuer), { ...NONE, mint: "Yes", levels: "Yes" });

  await issuer.send(planRenounceMinter(await issuer.settings(), chain.address(2)), 2);
  assert.deepEqual(await answers(issuer), NONE);
});

test("a reached cap ends minting even after a burn, but not changes of level", async () => {
  const issuer = await newIssuer(chain);
  const card = { recipient: chain.address(1), name: "King", level: 1, quantity: 1 };
  await issuer.send(setCap(1n, await issuer.settings()));
  assert.deepEqual(await answers(issuer), ALL);

  await issuer.send(planMintCards(issuer.collection, card));
  await issuer.send({ calls: [{ to: issuer.collection, data: collectionCall("burn", [0n]) }] });
  assert.deepEqual(await answers(issuer), { ...ALL, mint: "No" });
});

const ART = {
  "on chain": [[FREEZE], "Locked"],
  "on IPFS": [[collectionCall("changeBaseURI", ["ipfs://bafy/", true])], "Locked"],
  "on a web site": [[collectionCall("changeBaseURI", ["https://club.example/", true])], "Partly"],
  "from another renderer": [[collectionCall("setRenderer", [VALIDATOR]), FREEZE], "Partly"],
} as const;

for (const [where, [calls, art]] of Object.entries(ART)) {
  test(`frozen art ${where} is “${art}”`, async () => {
    assert.deepEqual(await answers(await issuerWho(...calls)), { ...ALL, art });
  });
}

test("a validator or a registry goes on restricting after the owner has gone", async () => {
  for (const { data } of [setValidator(VALIDATOR), setRegistry(OPENSEA_REGISTRY)]) {
    const issuer = await issuerWho(data, NO_MINTER, RENOUNCE);
    assert.deepEqual(await answers(issuer), { ...NONE, transfers: "Partly" });
  }
});
