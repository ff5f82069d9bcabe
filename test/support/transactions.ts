/**
 * Anvil answers with a hash before it has mined the transaction, so a read, a time skip or a wait
 * for the index can overtake it. Whatever is sent through here is mined by the time it resolves.
 */
import assert from "node:assert/strict";
import { type Address, getContract, type Hash, type Hex, type TransactionReceipt } from "viem";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import type { ChainAccess } from "./chain.ts";

type Chain = Pick<ChainAccess, "client" | "controls" | "signer">;

interface Request {
  to: Address;
  data?: Hex;
  value?: bigint;
  gas?: bigint;
}

/** The receipt of a transaction that must succeed. */
export async function mined({ client }: Chain, hash: Hash): Promise<TransactionReceipt> {
  const receipt = await client.waitForTransactionReceipt({ hash, pollingInterval: 10 });
  assert.equal(receipt.status, "success");
  return receipt;
}

/** Sends as demo account `by`. */
export async function send(chain: Chain, { to, data, value, gas }: Request, by = 1) {
  return mined(chain, await chain.signer(by).sendTransaction({ to, data, value, gas }));
}

/** Sends a plan's calls, one after another. */
export async function sendAll(chain: Chain, { calls }: { calls: Request[] }, by = 1) {
  const receipts = [];
  for (const { to, data, value } of calls)
    receipts.push(await send(chain, { to, data, value }, by));
  return receipts;
}

/** A collection in the hands of demo account `by`. With automining off, a write stays pending. */
export function contractAt(chain: Chain, address: Address, by = 1) {
  const signer = chain.signer(by);
  const writeContract: typeof signer.writeContract = async (request) => {
    const hash = await signer.writeContract(request);
    if (await chain.controls.getAutomine()) await mined(chain, hash);
    return hash;
  };
  const client = { public: chain.client, wallet: { ...signer, writeContract } };
  return getContract({ address, abi: cardCollectionAbi, client });
}

/** Moves the chain's clock on, in a block that the index and open pages notice. */
export async function skipDays({ controls }: Chain, days: number): Promise<void> {
  await controls.increaseTime({ seconds: days * SECONDS_PER_DAY });
  await controls.mine({ blocks: 1 });
}
