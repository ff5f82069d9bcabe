import assert from "node:assert/strict";
import { it } from "node:test";
import { type Address, concat } from "viem";
import type { DeployedChain } from "../support/deployed-chain.ts";
import { getJson, pluck } from "./call-api.ts";
import { actionsOn } from "./collection-actions.ts";
import type { TestIndex } from "./start-index.ts";

export const NO_DESIGN = {
  description: "",
  traits: [],
  imageUrl: "",
  pictureType: "",
  picture: "0x",
} as const;

export function testLists(chain: DeployedChain, { caughtUp }: TestIndex): void {
  async function newCollection(...names: string[]) {
    const collection = await chain.newCollection();
    const actions = actionsOn(chain, collection);
    for (const name of names) await actions.mint(name, 2);
    await caughtUp();
    return { collection, path: `/collections/${collection}`, ...actions };
  }

  it("lists collections, the newest first, with their best cards as covers", async () => {
    const { collection, send } = await newCollection("A", "B", "C", "D", "E");
    await send(1, "setLevel", 3n, 2n);
    await send(2, "burn", 0n);
    await caughtUp();

    const [{ covers, createdAt, ...newest }] = (await getJson("/collections")).items;
    const titles = { name: "Test Cards", symbol: "TEST" };
    assert.deepEqual(newest, {
      address: collection,
      ...titles,
      creator: chain.address(1),
      totalSupply: 4,
    });
    assert.ok(createdAt > 0);
    assert.deepEqual(
      covers.map(({ name }: { name: string }) => name),
      ["B", "C", "D"],
    );
    assert.deepEqual(await pluck(`/collections?creator=${chain.address(3)}`, "address"), []);
  });

  it("takes addresses in any letter case, and gives them checksummed", async () => {
    const { collection, transfer } = await newCollection("King", "Queen");
    await transfer(1n, 2, 3);
    await caughtUp();

    const swapCase = (text: string) =>
      text.replace(/[a-f]/gi, (x) => (x < "a" ? x.toLowerCase() : x.toUpperCase()));
    for (const spell of [
      swapCase,
      (x: string) => x.toLowerCase(),
      (x: string) => x.toUpperCase(),
    ]) {
      const page = await getJson(
        `/collections/${spell(collection)}/cards?owner=${spell(chain.address(3))}`,
      );
      const [{ id, owner, holder, collection: of }] = page.items;
      assert.deepEqual(
        [id, owner, holder, of],
        ["1", chain.address(3), chain.address(3), collection],
      );
      assert.equal(page.total, 1);
    }
  });

  it("searches any part of a name, whatever its case and accents, and by id", async () => {
    const { path } = await newCollection("Red King", "VIKING", "Café", "100%", "王様", "");
    const find = (text: string) => pluck(`${path}/cards?search=${encodeURIComponent(text)}`, "id");
    assert.deepEqual(await find(" king "), ["0", "1"]);
    assert.deepEqual(await find("CAFE"), ["2"]);
    assert.deepEqual(await find("%"), ["3"]);
    assert.deepEqual(await find("王"), ["4"]);
    assert.deepEqual(await find("#5"), ["5"]);
    assert.deepEqual(await find("1"), ["1", "3"]);
    assert.deepEqual(await find("'; drop table card --\0"), []);
  });

  it("keeps a card's history, with the holder after each step, beyond its burn", async () => {
    const { path, send, transfer, whitelist } = await newCollection("King");
    await whitelist(5);
    await transfer(0n, 2, 5);
    await transfer(0n, 5, 3);
    await send(1, "setLevel", 0n, 7n);
    await transfer(0n, 3, 3);
    const burn = await send(3, "burn", 0n);
    await caughtUp();

    const field = async (name: string) => (await pluck(`${path}/cards/0/history`, name)).reverse();
    const accounts = (...numbers: number[]) => numbers.map((n) => (n ? chain.address(n) : null));
    assert.deepEqual(await field("kind"), [
      "mint",
      "transfer",
      "transfer",
      "level",
      "transfer",
      "burn",
    ]);
    assert.deepEqual(await field("from"), accounts(0, 2, 5, 0, 3, 3));
    assert.deepEqual(await field("owner"), accounts(2, 5, 3, 3, 3, 0));
    assert.deepEqual(await field("holder"), accounts(2, 2, 2, 2, 3, 0));
    assert.deepEqual(await field("level"), [1, 1, 1, 7, 7, 7]);
    assert.equal((await field("transaction")).at(-1), burn);
  });

  it("lists the minters, the whitelist and the blocklist as they are now", async () => {
    const { path, send, whitelist } = await newCollection();
    await send(1, "setMinter", chain.address(2), true);
    await send(1, "renounceMinter");
    await whitelist(3);
    await whitelist(4);
    await whitelist(3, false);
    await send(1, "setOperatorBlocked", chain.address(5), true);
    await caughtUp();

    assert.deepEqual(await pluck(`${path}/minters`, "address"), [chain.address(2)]);
    assert.deepEqual(await pluck(`${path}/whitelist`, "address"), [chain.address(4)]);
    assert.deepEqual(await pluck(`${path}/blocklist`, "address"), [chain.address(5)]);
  });

  it("gives a card a new picture version at each change of its art, and only then", async () => {
    const { path, send } = await newCollection("King", "Queen");
    const versions = new Set([(await getJson(`${path}/cards/0`)).artVersion]);
    async function kingAfter(change: Promise<unknown>) {
      await change.then(caughtUp);
      const { artVersion, metadataUrl, imageUrl } = await getJson(`${path}/cards/0`);
      const isNew = !versions.has(artVersion);
      versions.add(artVersion);
      return [isNew, metadataUrl, imageUrl];
    }

    const design = { ...NO_DESIGN, imageUrl: "ipfs://picture" };
    assert.deepEqual(await kingAfter(send(1, "setDesign", "Queen", design)), [false, null, null]);
    assert.deepEqual(await kingAfter(send(1, "setDesign", "King", design)), [
      true,
      null,
      "ipfs://picture",
    ]);
    assert.deepEqual(await kingAfter(send(1, "removeDesign", "King")), [true, null, null]);
    assert.deepEqual(await kingAfter(send(1, "setLevel", 0n, 2n)), [true, null, null]);
    assert.deepEqual(await kingAfter(send(1, "changeBaseURI", "ar://all/", false)), [
      true,
      "ar://all/0",
      null,
    ]);
    assert.deepEqual(await kingAfter(send(1, "setTokenURI", 0n, "ar://own")), [
      true,
      "ar://own",
      null,
    ]);
    assert.deepEqual(await pluck(`${path}/designs`, "name"), ["Queen"]);
  });

  it("says of each approval whether its operator is a contract, and is blocked", async () => {
    const { collection, send } = await newCollection("King");
    const contract = chain.deployment.factory;
    const delegated: Address = "0x7702000000000000000000000000000000007702";
    await chain.controls.setCode({ address: delegated, bytecode: concat(["0xef0100", contract]) });
    await send(2, "setApprovalForAll", contract, true);
    await chain.controls.increaseTime({ seconds: 60 });
    await send(2, "approve", delegated, 0n);
    await send(1, "setOperatorBlocked", contract, true);
    await caughtUp();

    const { items } = await getJson(`/accounts/${chain.address(2)}/approvals`);
    const [{ since: later, ...forOne }, { since: earlier, ...forAll }] = items;
    const given = { collection, collectionName: "Test Cards", owner: chain.address(2) };
    assert.deepEqual(forOne, {
      ...given,
      operator: delegated,
      tokenId: "0",
      cardName: "King",
      blocked: false,
      operatorKind: "person",
    });
    assert.deepEqual(forAll, {
      ...given,
      operator: contract,
      tokenId: null,
      cardName: null,
      blocked: true,
      operatorKind: "contract",
    });
    assert.ok(later >= earlier + 60);
    assert.deepEqual(await pluck(`/accounts/${delegated}/movable-cards`, "name"), ["King"]);
    assert.deepEqual(await pluck(`/accounts/${delegated}/cards`, "name"), []);
  });
}
