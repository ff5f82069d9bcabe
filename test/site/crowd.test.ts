import assert from "node:assert/strict";
import { after, test } from "node:test";
import { createPublicClient, encodeFunctionData, http, zeroAddress } from "viem";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { cardDropsAbi } from "#lib/chain/generated/card-drops.ts";
import { cardInvitationsAbi } from "#lib/chain/generated/card-invitations.ts";
import { cardLevelsAbi } from "#lib/chain/generated/card-levels.ts";
import { cardPacksAbi } from "#lib/chain/generated/card-packs.ts";
import { planCloseDrop } from "#lib/rewards/drops/close-drop.ts";
import { NEVER } from "#lib/rewards/drops/drop.ts";
import { cardTopic, collectionTopic, settingsTopic } from "#lib/site/live/topics.ts";
import { startApp } from "#runtime/app/app-server.ts";
import { findFreePort, LOOPBACK } from "#runtime/process/ports.ts";
import {
  COLLECTION_EVENTS,
  NOTED_INVITATIONS,
  NOTED_REWARDS,
} from "../../indexer/collection-events.ts";
import { PACK_EVENTS } from "../../indexer/pack-events.ts";
import { startMeteredEndpoint } from "../indexer/metered-endpoint.ts";
import { startIndex } from "../indexer/start-index.ts";
import { clubOf } from "../rewards/club.ts";
import { studioOf } from "../rewards/packs/studio.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { openNews } from "../support/news.ts";
import { startProxy } from "../support/proxy.ts";
import { contractAt, send } from "../support/transactions.ts";

const chain = await startDeployedChain();
const { index, settings, caughtUp, until, stop } = await startIndex(chain);
const endpoint = await startMeteredEndpoint(chain.rpcUrl);
let isIndexDown = false;
const toIndex = await startProxy(
  settings.indexUrl,
  (_, forward) => (isIndexDown ? "drop" : forward()),
  { keepsPath: true },
);
const app = await startApp({
  // At the pace of a real chain, which also gives a busy machine's index the time that it needs.
  settings: { ...settings, rpcUrl: endpoint.url, indexUrl: toIndex.url, isLocalChain: false },
  ...{ host: LOOPBACK, port: await findFreePort(), log: console.error },
});
after(async () => {
  await Promise.all([app, toIndex, endpoint].map((part) => part.stop()));
  await stop();
  await chain.stop();
});

async function newClub() {
  const collection = await chain.newCollection();
  const club = clubOf(chain, collection);
  await club.mint(1, 3);
  await caughtUp();
  const root = `/collections/${collection}`;
  return { ...club, ...contractAt(chain, collection), root };
}

async function view(path, headers = {}) {
  const response = await fetch(app.url + path, { headers });
  assert.equal(response.status, 200, path);
  return response.text();
}

async function callsFor(work) {
  const before = endpoint.counts.get("eth_call") ?? 0;
  await work();
  return (endpoint.counts.get("eth_call") ?? 0) - before;
}

const tenTimes = (ask) => Promise.all(Array.from({ length: 10 }, (_, n) => ask(n)));

const call = (to, abi, functionName, args) =>
  send(chain, { to, data: encodeFunctionData({ abi, functionName, args }) });

test("pages and pictures cost no call while their collection is unchanged", async () => {
  const [{ root, collection, createDrop }, other] = [await newClub(), await newClub()];
  await createDrop();
  const pack = await studioOf(chain, collection).define();
  await caughtUp();
  const paths = [
    ...["/", `/invite/${collection}`, `/accounts/${chain.address(1)}`],
    ...["", "/holders", "/cards/0", "/cards/0/image", "/drops/0"].map((rest) => root + rest),
    ...["", "/image", "/share.png"].map((rest) => `${root}/packs/${pack.id}${rest}`),
    ...[root, `${root}/cards/0`, `${root}/drops/0`, `/invite/${collection}`].map(
      (page) => `${page}/share.png`,
    ),
  ];
  assert.ok((await callsFor(() => Promise.all(paths.map((path) => view(path))))) > 0);

  await other.mint(2);
  await chain.controls.mine({ blocks: 2 });
  await caughtUp();
  for (const path of paths) {
    // With a query of its own, each is rendered anew.
    const calls = await callsFor(() => Promise.all([view(path), view(`${path}?v=made-up`)]));
    assert.equal(calls, 0, path);
  }
});

test("a crowd that comes at once costs what one visitor does", async () => {
  const [first, second] = [await newClub(), await newClub()];
  const alone = await callsFor(() => view(first.root));
  assert.equal(await callsFor(() => tenTimes((n) => view(`${second.root}?from=${n}`))), alone);
});

test("a card's page is kept through other cards' changes, and shows its own", async () => {
  const { root, mint, write } = await newClub();
  const page = `${root}/cards/0`;
  await view(page);
  await mint(2);
  await write.transferFrom([chain.address(1), chain.address(2), 1n]);
  await caughtUp();
  assert.equal(await callsFor(() => view(`${page}?again`)), 0);

  assert.doesNotMatch(await view(page), new RegExp(chain.address(3)));
  await write.transferFrom([chain.address(1), chain.address(3), 0n]);
  await caughtUp();
  assert.match(await view(page), new RegExp(chain.address(3)));
});

test("what is newer than the index has its page at once", async () => {
  const club = clubOf(chain, await chain.newCollection());
  const root = `/collections/${club.collection}`;
  await view(root);
  await caughtUp();
  await club.mint(1, 1, "Newest");
  assert.match(await view(`${root}/cards/0`), /Newest/);
  await club.createDrop({ name: "Latest" });
  assert.match(await view(`${root}/drops/0`), /Latest/);
});

test("a version is never told before its block is written", async () => {
  const { collection, mint } = await newClub();
  const topic = collectionTopic(collection);
  const blocks = new Map();
  for (let round = 0; round < 5; round++) {
    await mint(2, 100);
    const { number, hash } = await chain.client.getBlock();
    blocks.set(hash.slice(2, 12), Number(number));
    for (let block = 0; block < number;) {
      const progress = await index.progress([topic]);
      block = progress.block;
      assert.ok(block >= (blocks.get(progress.topics[topic]) ?? 0));
    }
  }
});

test("a reorganisation leaves nothing stale", async () => {
  const { root, write, collection } = await newClub();
  const versionNow = async () => (await index.progress()).version;
  const before = await versionNow();
  await write.setCollectionDetails(["Orphaned words", ""]);
  await caughtUp();
  assert.match(await view(root), /Orphaned words/);
  using news = await openNews(app.url, collectionTopic(collection));

  await chain.controls.request({ method: "anvil_reorg", params: [1, []] });
  await until(async () => (await versionNow()) === before);
  assert.doesNotMatch(await view(root), /Orphaned words/);
  await news.untilStale();
});

test("every visitor gets a nonce of their own, and no header of theirs shapes another's page", async () => {
  const { root } = await newClub();
  const forged = { "x-keepsake-news": '{"time":1,"version":"forged"}', cookie: "forged=1" };
  const nonces = await tenTimes(async (n) => {
    const response = await fetch(app.url + root, { headers: n ? {} : forged });
    const [, nonce] = /'nonce-(.+?)'/.exec(response.headers.get("content-security-policy"));
    const html = await response.text();
    const inPage = [...html.matchAll(/nonce(?:="|\\":\\")([\w+/=]{20,})/g)].map(
      ([, found]) => found,
    );
    assert.deepEqual(new Set(inPage), new Set([nonce]));
    assert.doesNotMatch(html, /forged/);
    assert.match(response.headers.get("cache-control"), /no-store/);
    return nonce;
  });
  assert.equal(new Set(nonces).size, 10);
});

test("an open tab is told of its own topic's changes, and of no others", async () => {
  const [{ collection, write }, other] = [await newClub(), await newClub()];
  const accountTopic = (n) => `account/${chain.address(n).toLowerCase()}`;
  const topics = {
    gallery: collectionTopic(collection),
    moved: cardTopic(collection, 0n),
    recipient: accountTopic(4),
    site: "site",
    unmoved: cardTopic(collection, 1n),
    door: settingsTopic(collection),
    bystander: accountTopic(5),
    elsewhere: collectionTopic(other.collection),
  };
  using open = new DisposableStack();
  const tabs = {};
  for (const [name, topic] of Object.entries(topics))
    tabs[name] = open.use(await openNews(app.url, topic));

  await chain.controls.mine({ blocks: 3 });
  await caughtUp();
  await write.transferFrom([chain.address(1), chain.address(4), 0n]);
  const told = ["gallery", "moved", "recipient", "site"];
  await Promise.all(told.map((name) => tabs[name].untilStale()));
  // All tabs are told in one go, so by the end of this round trip the others would have heard.
  await view("/api/v1/status");
  const counts = Object.entries(tabs).map(([name, tab]) => [name, tab.timesStale()]);
  assert.deepEqual(
    counts,
    Object.keys(tabs).map((name) => [name, told.includes(name) ? 1 : 0]),
  );
});

test("a tab that was away is told only if it has missed something", async () => {
  const { collection, mint } = await newClub();
  const topic = collectionTopic(collection);
  using first = await openNews(app.url, topic);
  using current = await openNews(app.url, topic, first.first.version);
  assert.equal(current.first.isStale, false);

  await mint(2);
  await caughtUp();
  using late = await openNews(app.url, topic, first.first.version);
  assert.equal(late.first.isStale, true);
});

test("each thing that an issuer sets gives the collection a new version", async () => {
  const { collection, write, createDrop, drop, send } = await newClub();
  const { levels, invitations } = chain.deployment;
  const studio = studioOf(chain, collection);
  const [pack, signer] = [await studio.define(), chain.address(6)];
  await createDrop();
  for (const minter of [levels, invitations]) await write.setMinter([minter, true]);

  const settings = {
    details: () => write.setCollectionDetails(["Words", ""]),
    cap: () => write.setMaxSupply([500n]),
    royalty: () => write.setRoyalty([signer, 100, 0, false]),
    registry: () => write.setOperatorFilterRegistry([zeroAddress, zeroAddress]),
    validator: () => write.setTransferValidator([zeroAddress]),
    schedule: () =>
      call(levels, cardLevelsAbi, "setSchedule", [collection, [{ heldFor: 60, level: 2 }]]),
    drop: () => createDrop(),
    closing: async () => send(planCloseDrop(await drop(0))),
    mailing: () =>
      call(invitations, cardInvitationsAbi, "openMailing", [collection, signer, 1, NEVER, []]),
    withdrawal: () => call(invitations, cardInvitationsAbi, "withdraw", [collection, [], [7n]]),
    freeze: () => write.freezeMetadata(),
    offer: () => write.transferOwnership([signer]),
  };
  const others = { sale: () => studio.sell(pack), gift: () => studio.give(pack, signer) };

  const topics = [collectionTopic(collection), settingsTopic(collection)];
  const versions = () => caughtUp().then(async () => (await index.progress(topics)).topics);
  for (const [name, act] of Object.entries({ ...settings, ...others })) {
    const before = await versions();
    await act();
    const now = await versions();
    assert.deepEqual(
      topics.map((topic) => now[topic] !== before[topic]),
      [true, name in settings],
      name,
    );
  }
});

test("the index notes every event, or one that always comes with it", () => {
  const eventsOf = (abi, prefix = "") =>
    abi.filter(({ type }) => type === "event").map(({ name }) => prefix + name);
  const noted = [
    ...COLLECTION_EVENTS,
    ...NOTED_REWARDS,
    ...NOTED_INVITATIONS,
    ...PACK_EVENTS.map((name) => `Packs:${name}`),
  ];
  const all = [
    ...eventsOf(cardCollectionAbi),
    ...eventsOf(cardDropsAbi, "Drops:"),
    ...eventsOf(cardLevelsAbi, "Levels:"),
    ...eventsOf(cardInvitationsAbi, "Invitations:"),
    ...eventsOf(cardPacksAbi, "Packs:"),
  ];
  assert.deepEqual(
    all.filter((name) => !noted.includes(name) && !name.endsWith("EIP712DomainChanged")),
    [
      // With the setting or the level that changed.
      "BatchMetadataUpdate",
      "MetadataUpdate",
      // With a mint, or a level.
      "Drops:Claimed",
      "Levels:LevelApplied",
      "Invitations:InvitationClaimed",
      // With a pack's definition, if at all.
      "Packs:URI",
    ],
  );
});

test("the relay shares a call that names a topic, and no other", async () => {
  const { collection, mint } = await newClub();
  const supply = { address: collection, abi: cardCollectionAbi, functionName: "totalSupply" };
  const relay = (query) => createPublicClient({ transport: http(`${app.url}/api/rpc${query}`) });
  // Each visitor has a client, so that none is spared by viem.
  const shared = (more) =>
    relay(`?topic=${collectionTopic(collection)}`).readContract({ ...supply, ...more });

  assert.equal(await callsFor(() => tenTimes(() => shared())), 1);
  assert.equal(await callsFor(() => shared({ account: chain.address(1) })), 1);
  assert.equal(await callsFor(() => relay("").readContract(supply)), 1);
  await mint(2);
  await caughtUp();
  assert.equal(await shared(), 4n);
  await assert.rejects(shared({ functionName: "ownerOf", args: [99n] }), /TokenDoesNotExist/);
});

test("with the index down, a card's page follows the chain, and is kept for a block", async (context) => {
  const { root, write, collection } = await newClub();
  const page = `${root}/cards/0`;
  await view(page);
  isIndexDown = true;
  context.after(() => (isIndexDown = false));
  using news = await openNews(app.url, cardTopic(collection, 0n));
  assert.equal(news.first.trouble, "index-down");

  await write.transferFrom([chain.address(1), chain.address(3), 0n]);
  const block = Number(await chain.client.getBlockNumber());
  // As the transaction flow waits.
  await until(async () => JSON.parse(await view("/api/v1/status")).chainBlock >= block);
  assert.match(await view(page), new RegExp(chain.address(3)));
  assert.equal(await callsFor(() => view(`${page}?again`)), 0);
  await news.untilStale();
});
