import assert from "node:assert/strict";
import { after, test } from "node:test";
import { encodeFunctionData, parseAbi } from "viem";
import { planGrant } from "#lib/holder/approvals/grant.ts";
import { planSendPacks } from "#lib/holder/packs/send-packs.ts";
import { ACCOUNT_FACTORY, creationData } from "#lib/holder/passkeys/account.ts";
import { warnOfContracts } from "#lib/issuer/minting/preview-mint.ts";
import { planMintCards } from "#lib/issuer/settings/actions/mint-cards.ts";
import { setBlocked } from "#lib/issuer/settings/actions/set-blocked.ts";
import { setCap } from "#lib/issuer/settings/actions/set-cap.ts";
import { setRegistry } from "#lib/issuer/settings/actions/set-registry.ts";
import { setValidator } from "#lib/issuer/settings/actions/set-validator.ts";
import { checkOperator } from "#lib/issuer/settings/check-operator.ts";
import { recipientWarnings } from "#lib/issuer/settings/check-recipient.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { MAX_COPIES } from "#lib/issuer/settings/parse-inputs.ts";
import { OPENSEA_REGISTRY, readRegistry } from "#lib/issuer/settings/registry.ts";
import { planSaveTogether } from "#lib/issuer/settings/save-together.ts";
import { membersOf } from "../../sponsor/payer.ts";
import { startDeployedChain } from "../../support/deployed-chain.ts";
import { newIssuer } from "./issuer.ts";
import { installOutsideFilters, VALIDATOR } from "./outside-filters.ts";

const chain = await startDeployedChain();
after(() => chain.stop());
await installOutsideFilters(chain.controls);
const { client } = chain;

test("the most copies of the longest name fit in a transaction, time after time", async () => {
  const issuer = await newIssuer(chain);
  const row = {
    recipient: chain.address(2),
    name: "K".repeat(128),
    level: 9,
    quantity: MAX_COPIES,
  };
  await issuer.send(planMintCards(issuer.collection, row));
  await issuer.send(planMintCards(issuer.collection, row));
  assert.equal((await issuer.settings()).totalSupply, BigInt(2 * MAX_COPIES));
});

test("a contract recipient is warned about, and a delegated account is not", async () => {
  const delegated = chain.address(6);
  await chain.controls.setCode({ address: delegated, bytecode: `0xef0100${VALIDATOR.slice(2)}` });
  assert.deepEqual(await recipientWarnings(client, delegated), []);
  assert.match((await recipientWarnings(client, VALIDATOR)).join(), /is a contract/);
});

test("members' passkey accounts are taken for people, however many a sheet has", async () => {
  const club = await membersOf(chain);
  const members = await Promise.all(Array.from({ length: 55 }, club.newMember));
  const calls = members.map(({ passkey }) => ({
    to: ACCOUNT_FACTORY,
    data: creationData(passkey.publicKey),
  }));
  await club.send({ calls });
  const accounts = members.map(({ account }) => account);
  const [account] = accounts;
  assert.deepEqual(await recipientWarnings(client, account), []);

  const rows = [VALIDATOR, ...accounts, club.collection].map((recipient, line) => ({
    line,
    recipient,
  }));
  const warned = (await warnOfContracts(client, rows)).map(({ line }) => line);
  assert.deepEqual(warned, [0, rows.length - 1]);

  const card = {
    collection: club.collection,
    id: `${await club.give(chain.address(2))}`,
    name: "King",
  };
  const grant = { account: chain.address(2), operator: account, card, reach: "one" } as const;
  assert.match(`${(await planGrant(client, grant)).warnings}`, /a person's account/);
  const packs = [{ ...card, contract: club.collection, id: 0, cardsPerPack: 1, amount: 1 }];
  const sending = await planSendPacks(client, { account: grant.account, to: account, packs });
  assert.deepEqual(sending.warnings, []);
});

test("saving together puts what is final last, and asks for each of its words", async () => {
  const issuer = await newIssuer(chain);
  const cap = setCap(5n, await issuer.settings());
  const freeze = { ...cap, confirmation: "freeze", data: collectionCall("freezeMetadata", []) };
  const data = collectionCall("changeBaseURI", ["ipfs://cards/", false]);
  const plan = planSaveTogether(issuer.collection, [
    freeze,
    cap,
    { ...cap, confirmation: undefined, data },
  ]);
  assert.equal(plan.confirmation, "freeze cap");
  assert.equal(plan.calls.length, 1);

  await issuer.send(plan);
  const { isFrozen, baseUri, maxSupply } = await issuer.settings();
  assert.deepEqual([isFrozen, baseUri, maxSupply], [true, "ipfs://cards/", 5n]);
});

test("the operator check gives the first filter that refuses", async () => {
  const issuer = await newIssuer(chain);
  const market = chain.address(3);
  const check = async () => checkOperator(client, await issuer.settings(), market);
  assert.equal((await check()).isAllowed, true);

  await issuer.send(setValidator(VALIDATOR));
  assert.match((await check()).reason, /validator refused.*only owners may transfer/);

  await issuer.send(setBlocked(market, true));
  assert.match((await check()).reason, /issuer has blocked/);
});

test("a contract that is no validator refuses everyone", async () => {
  const issuer = await newIssuer(chain);
  await issuer.send(setValidator(chain.deployment.factory));
  const { isAllowed } = await checkOperator(client, await issuer.settings(), chain.address(3));
  assert.equal(isAllowed, false);
});

test("a collection unregistered at the registry itself is noticed, and can return", async () => {
  const issuer = await newIssuer(chain);
  const status = async () => (await readRegistry(client, await issuer.settings())).status;
  await issuer.send(setRegistry(OPENSEA_REGISTRY));

  const abi = parseAbi(["function unregister(address)"]);
  const data = encodeFunctionData({ abi, args: [issuer.collection] });
  await issuer.send({ calls: [{ to: OPENSEA_REGISTRY, data }] });
  assert.equal(await status(), "unregistered");

  await issuer.send(setRegistry(OPENSEA_REGISTRY));
  assert.equal(await status(), "registered");
});

test("a registry without OpenSea's views is reported, not thrown", async () => {
  const settings = { address: await chain.newCollection(), registry: VALIDATOR };
  assert.equal((await readRegistry(client, settings)).status, "unreadable");
});
