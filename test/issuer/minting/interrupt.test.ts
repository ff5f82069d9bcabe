import assert from "node:assert/strict";
import { after, beforeEach, describe, test } from "node:test";
import {
  createPublicClient,
  createWalletClient,
  custom,
  type EIP1193RequestFn,
  HttpRequestError,
} from "viem";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { EMPTY_DESIGN } from "#lib/collection/designs/design.ts";
import { readDesign } from "#lib/collection/designs/read-design.ts";
import { planMint } from "#lib/issuer/minting/plan-mint.ts";
import { type MintRun, runMint } from "#lib/issuer/minting/run-mint.ts";
import { writeReceipt } from "#lib/issuer/minting/write-receipt.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { member } from "../../sheets/support.ts";
import { startDeployedChain } from "../../support/deployed-chain.ts";
import { cardsOnChain, expectedCards, makeRows, mint } from "./support.ts";

const chain = await startDeployedChain();
const { client, controls } = chain;
after(() => chain.stop());

async function setGasLimit(gasLimit: bigint): Promise<void> {
  await controls.setBlockGasLimit({ gasLimit });
  await controls.mine({ blocks: 1 });
}

/** At this limit the sheet takes a transaction for its design, and three for its cards. */
const STEPS = 4;
beforeEach(() => setGasLimit(1_400_000n));

const rows = makeRows(8, (at) => (at === 3 ? { name: "Rook", level: 7, quantity: 90 } : {}));
const designs = [{ ...EMPTY_DESIGN, name: "Rook", image: "", description: "Moves straight" }];

const MISHAPS = {
  "the signature is rejected": { method: "eth_sendRawTransaction", arrives: false, code: 4001 },
  "the connection is lost before sending": { method: "eth_sendRawTransaction", arrives: false },
  "the connection is lost as it is sent": { method: "eth_sendRawTransaction", arrives: true },
};

/** A connection that breaks for good at the `count`th request of a method. */
function breakingAt(
  count: number,
  mishap: { method: string; arrives: boolean; code?: number },
): Partial<MintRun> {
  let seen = 0;
  const failure = mishap.code
    ? Object.assign(new Error("User rejected the request."), { code: mishap.code })
    : new HttpRequestError({ url: chain.rpcUrl });
  const request = async (asked: Parameters<EIP1193RequestFn>[0]): Promise<unknown> => {
    if (seen === count) throw failure;
    const breaks = asked.method === mishap.method && ++seen === count;
    const answer = breaks && !mishap.arrives ? undefined : await client.request(asked as never);
    if (breaks) throw failure;
    return answer;
  };
  const { account, chain: network } = chain.signer();
  const options = {
    chain: network,
    transport: custom({ request }, { retryCount: 0 }),
    pollingInterval: 20,
    cacheTime: 0,
  };
  return {
    client: createPublicClient(options),
    signer: createWalletClient({ ...options, account }),
  };
}

const cutOff = (run: Promise<unknown>): Promise<void> =>
  assert.rejects(run, /HTTP request failed|User rejected/);

const lostAt = (step: number): Partial<MintRun> =>
  breakingAt(step, MISHAPS["the connection is lost before sending"]);

for (const [what, mishap] of Object.entries(MISHAPS)) {
  describe(`when ${what}, the next run mints the rest under another gas limit`, () => {
    for (let step = 1; step <= STEPS; step++) {
      test(`at step ${step}`, async () => {
        const collection = await chain.newCollection();
        await cutOff(mint(chain, { collection, rows, designs }, breakingAt(step, mishap)));
        await controls.mine({ blocks: 1 });
        const before = (await cardsOnChain(client, collection)).length;

        await setGasLimit(step % 2 ? 1_200_000n : 30_000_000n);
        const { minted } = await mint(chain, { collection, rows, designs });
        assert.deepEqual(await cardsOnChain(client, collection), expectedCards(rows));
        assert.equal(before + minted, 97);
        const event = { abi: cardCollectionAbi, eventName: "DesignSet", fromBlock: 0n } as const;
        assert.equal((await client.getContractEvents({ address: collection, ...event })).length, 1);
      });
    }
  });
}

test("a connection that is lost while a receipt is awaited ends the run", async () => {
  const collection = await chain.newCollection();
  const lost = breakingAt(1, { method: "eth_getTransactionReceipt", arrives: false });
  await cutOff(mint(chain, { collection, rows }, lost));
  await mint(chain, { collection, rows });
  assert.deepEqual(await cardsOnChain(client, collection), expectedCards(rows));
});

test("a finished sheet sends nothing, and its receipt covers every run", async () => {
  const collection = await chain.newCollection();
  await cutOff(mint(chain, { collection, rows }, lostAt(2)));
  const second = await mint(chain, { collection, rows });
  const { transactions, job } = await mint(chain, { collection, rows });
  assert.deepEqual(transactions, []);

  const [, ...lines] = writeReceipt(rows, job)
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const cards = await cardsOnChain(client, collection);
  const ids = lines.flatMap(([, recipient, name, list = ""]) =>
    list.split(" ").map((id) => {
      assert.ok(cards[Number(id)]?.startsWith(`${recipient} ${name} `));
      return Number(id);
    }),
  );
  assert.deepEqual(ids, [...cards.keys()]);
  assert.equal(new Set(lines.map((line) => line[4])).size, second.transactions.length + 1);
});

for (const [who, other] of [
  ["one key", 1],
  ["two minters", 2],
] as const) {
  test(`two machines at once, with ${who}, mint each card once between them`, async () => {
    const collection = await chain.newCollection();
    const data = collectionCall("setMinter", [chain.address(2), true]);
    await client.waitForTransactionReceipt({
      hash: await chain.signer().sendTransaction({ to: collection, data }),
    });
    const outcomes = await Promise.all([
      mint(chain, { collection, rows }),
      mint(chain, { collection, rows }, { signer: chain.signer(other) }),
    ]);
    assert.deepEqual(await cardsOnChain(client, collection), expectedCards(rows));
    for (const { job } of outcomes) assert.deepEqual(job.due, []);
  });
}

test("a plan that another run has overtaken stays in its round", async () => {
  const collection = await chain.newCollection();
  await mint(chain, { collection, rows });
  const request = { collection, rows, designs: [], account: chain.address(1), again: true };
  const stale = await planMint(client, request);
  await mint(chain, request);
  const { minted } = await runMint({ client, signer: chain.signer(), request }, stale);
  assert.equal(minted, 0);
  assert.deepEqual(await cardsOnChain(client, collection), expectedCards([...rows, ...rows]));
});

for (const again of [true, false]) {
  test(`a second minting that was cut off is finished ${again ? "with" : "without"} again`, async () => {
    const collection = await chain.newCollection();
    await mint(chain, { collection, rows });
    await cutOff(mint(chain, { collection, rows, again: true }, lostAt(2)));
    await mint(chain, { collection, rows, again });
    assert.deepEqual(await cardsOnChain(client, collection), expectedCards([...rows, ...rows]));
  });
}

test("an edited sheet leaves out those who got the card, even once it is burned", async () => {
  const collection = await chain.newCollection();
  const first = [...makeRows(1, () => ({ recipient: chain.address(1) })), ...rows];
  await cutOff(mint(chain, { collection, rows: first }, lostAt(2)));
  const minted = await cardsOnChain(client, collection);
  const burn = await chain
    .signer()
    .sendTransaction({ to: collection, data: collectionCall("burn", [0n]) });
  await client.waitForTransactionReceipt({ hash: burn });

  const edited = [...makeRows(1, () => ({ recipient: member(99) })), ...first.toReversed()];
  const { job } = await planMint(client, { collection, rows: edited, designs: [] });
  assert.deepEqual(expectedCards(job.leftOut).sort(), minted.toSorted());

  await cutOff(mint(chain, { collection, rows: edited }, lostAt(2)));
  await mint(chain, { collection, rows: edited });
  const count = await client.readContract({
    address: collection,
    abi: cardCollectionAbi,
    functionName: "totalMinted",
  });
  assert.equal(Number(count), expectedCards(edited).length);
});

test("a description in a sheet keeps the image that the name has", async () => {
  const collection = await chain.newCollection();
  const image = "ipfs://bafyRook";
  await mint(chain, {
    collection,
    rows: [],
    designs: [{ ...EMPTY_DESIGN, name: "Rook", image, imageUrl: image }],
  });
  await mint(chain, { collection, rows: [], designs });
  const { description, imageUrl } = await readDesign(client, collection, "Rook");
  assert.deepEqual([description, imageUrl], ["Moves straight", image]);
});
