import type { Address, Hash, PublicClient } from "viem";
import type { Signer } from "#lib/chain/clients.ts";
import { UserError } from "#lib/base/user-error.ts";
import { pause } from "#lib/base/pause.ts";
import { explainFate } from "#lib/chain/transactions/explain-fate.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import { simulate } from "#lib/chain/transactions/quote.ts";
import { fingerprintOf, watchTransaction } from "#lib/chain/transactions/watch.ts";

const HEARTBEAT_MS = 2000;
const MAX_WAIT_MS = 120_000;

/** How many polls a transaction may be missing before it counts as dropped. */
const PATIENCE_POLLS = 120;

/** Throws once the endpoint stops answering, which the watcher alone would wait out for ever. */
async function watchEndpoint(client: PublicClient, signal: AbortSignal): Promise<never> {
  for (;;) {
    await pause(HEARTBEAT_MS, signal);
    await client.getBlockNumber();
  }
}

/** Simulates a call, sends it, and returns once it has gone through. */
export async function sendAndWait(client: PublicClient, signer: Signer, call: Call): Promise<Hash> {
  const { to, data } = call;
  const from = signer.account.address;
  const [gas, nonce, head] = await Promise.all([
    simulate(client, from, call),
    client.getTransactionCount({ address: from, blockTag: "pending" }),
    client.getBlockNumber(),
  ]);
  const hash = await signer.sendTransaction({ to, data, gas, nonce });

  const fingerprint = fingerprintOf(to, data);
  const sent = { hash, from, fingerprint, nonce, isNonceKnown: true, sinceBlock: Number(head) };
  const watching = new AbortController();
  const { signal } = watching;
  const pollMs = client.pollingInterval;
  const fate = await Promise.race([
    watchTransaction(client, sent, { pollMs, patienceMs: pollMs * PATIENCE_POLLS, signal }),
    watchEndpoint(client, signal),
  ]).finally(() => watching.abort());

  if (fate.kind === "mined" && fate.receipt.status === "success") {
    return fate.receipt.transactionHash;
  }
  throw new UserError(await explainFate(client, fate));
}

/**
 * Waits for the transactions that an account has pending now, and says whether there were any. A
 * batch that a killed run left behind then counts in the plan, instead of being paid for twice.
 */
export async function waitUntilIdle(
  client: PublicClient,
  address: Address,
  onWait?: () => void,
): Promise<boolean> {
  const pending = await client.getTransactionCount({ address, blockTag: "pending" });
  let polls = 0;
  for (; (await client.getTransactionCount({ address })) < pending; polls++) {
    if (polls === 0) onWait?.();
    if (polls * client.pollingInterval > MAX_WAIT_MS) {
      throw new UserError(
        "An earlier transaction of this account is still waiting to be mined, and would hold up " +
          "the rest. Try again once it has gone through, or replace it from a wallet.",
      );
    }
    await pause(client.pollingInterval);
  }
  return polls > 0;
}
