import type { Address, PublicClient, TransactionReceipt } from "viem";
import { pause } from "#lib/base/pause.ts";
import { UserError } from "#lib/base/user-error.ts";
import type { Signer } from "../clients.ts";
import { findGasLimit } from "./estimate.ts";
import { explainFate } from "./explain-fate.ts";
import { halveRefused } from "./halve.ts";
import type { Trial } from "./limits.ts";
import type { Call } from "./plan.ts";
import { fingerprintOf, watchTransaction } from "./watch.ts";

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

/**
 * The one way to send with a key. It tries the transaction, sends it with a limit that covers its
 * estimate, and returns once it has gone through and reads show what it did.
 */
export async function sendAndWait(
  client: PublicClient,
  signer: Signer,
  transaction: Omit<Trial, "account"> & { nonce?: number },
): Promise<TransactionReceipt> {
  const { to, data, value } = transaction;
  const from = signer.account.address;
  const [gas, nonce, head] = await Promise.all([
    findGasLimit(client, { account: from, to, data, value }),
    transaction.nonce ?? client.getTransactionCount({ address: from, blockTag: "pending" }),
    client.getBlockNumber(),
  ]);
  const hash = await signer.sendTransaction({ to, data, value, gas, nonce });

  const fingerprint = fingerprintOf(to ?? null, data);
  const sent = { hash, from, fingerprint, nonce, isNonceKnown: true, sinceBlock: Number(head) };
  const watching = new AbortController();
  const { signal } = watching;
  const pollMs = client.pollingInterval;
  const fate = await Promise.race([
    watchTransaction(client, sent, { pollMs, patienceMs: pollMs * PATIENCE_POLLS, signal }),
    watchEndpoint(client, signal),
  ]).finally(() => watching.abort());

  if (fate.kind === "mined" && fate.receipt.status === "success") return fate.receipt;
  throw new UserError(await explainFate(client, fate));
}

/** Sends calls one after another, and yields each once it is through. A refused batch is halved. */
export async function* sendInTurn(
  client: PublicClient,
  signer: Signer,
  calls: Call[],
): AsyncGenerator<{ call: Call; receipt: TransactionReceipt; left: Call[] }> {
  let left = calls;
  for (let call = left[0]; call; call = left[0]) {
    try {
      const receipt = await sendAndWait(client, signer, call);
      left = left.slice(1);
      yield { call, receipt, left };
    } catch (error) {
      const smaller = halveRefused(left, error);
      if (!smaller) throw error;
      left = smaller;
    }
  }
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
