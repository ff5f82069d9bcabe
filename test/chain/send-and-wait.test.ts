import assert from "node:assert/strict";
import { test } from "node:test";
import { zeroHash } from "viem";
import { TRANSACTION_GAS_CAP } from "#lib/chain/transactions/limits.ts";
import { sendAndWait } from "#lib/chain/transactions/send-and-wait.ts";
import { waitForReceipt } from "#lib/chain/transactions/watch.ts";
import { classifyError } from "#lib/chain/errors/classify.ts";
import { startChain, through } from "../support/chain.ts";
import { startEarlyReceipts } from "../support/nodes/early-receipts.ts";

/** Creation code for a contract of 20,000 zero bytes. */
const LARGE_CONTRACT = "0x614e205ff3";

test("a receipt that comes before its block counts only once reads show what it did", async (t) => {
  const chain = await startChain({ node: "plain" });
  const endpoint = await startEarlyReceipts(chain.rpcUrl);
  t.after(() => Promise.all([endpoint.stop(), chain.stop()]));
  const { client, signer } = through(chain, endpoint);

  const created = await sendAndWait(client, signer(), { data: LARGE_CONTRACT });
  assert.notEqual(created.blockHash, zeroHash);
  assert.ok(await client.getCode({ address: created.contractAddress }));

  const hash = await signer().sendTransaction({ data: LARGE_CONTRACT });
  const { contractAddress } = await waitForReceipt(client, hash);
  assert.ok(await client.getCode({ address: contractAddress }));
});

test("under Amsterdam's prices, a limit follows its estimate past the old cap", async (t) => {
  const chain = await startChain({ node: "amsterdam" });
  t.after(() => chain.stop());
  const { gasUsed } = await sendAndWait(chain.client, chain.signer(), { data: LARGE_CONTRACT });
  assert.ok(gasUsed > TRANSACTION_GAS_CAP);
});

test("today's rules refuse a limit past the cap as too large", async (t) => {
  const chain = await startChain();
  t.after(() => chain.stop());
  const sending = chain.signer().sendTransaction({ data: "0x", gas: TRANSACTION_GAS_CAP + 1n });
  await assert.rejects(sending, (error) => classifyError(error) === "too-large");
});
