import type { Hash } from "viem";
import { pause } from "#lib/base/pause.ts";
import {
  askBundleFate,
  type BundleFate,
  nextBundle,
  readBundling,
  sendBundle,
} from "../transactions/bundle.ts";
import { explainFate } from "../transactions/explain-fate.ts";
import { quoteCalls, simulate } from "../transactions/quote.ts";
import {
  fingerprintOf,
  type SentTransaction,
  waitForReceipt,
  watchTransaction,
} from "../transactions/watch.ts";
import type { Following, Result, Sender } from "./sender.ts";
import { type Connection, sendOne, WALLET_PROMPT } from "./wallet.ts";

type Ticket = { transaction: SentTransaction } | { bundleId: string };

/** An account with a key of its own, which pays its own fees. It may delegate under EIP-7702. */
export function keySender(connection: Connection): Sender<Ticket> {
  const { client, account } = connection;
  return {
    prompt: WALLET_PROMPT,

    quote: (calls) => quoteCalls(client, account, calls),

    async send(calls) {
      const [first] = calls;
      const [gas, nonce, head, bundling] = await Promise.all([
        simulate(client, account, first),
        client.getTransactionCount({ address: account, blockTag: "pending" }),
        client.getBlockNumber({ cacheTime: 0 }),
        calls.length > 1 ? readBundling(connection) : ("none" as const),
      ]);
      const bundle = await nextBundle(connection, calls, bundling);
      if (bundle.length > 1) return sendBundle(connection, bundle);

      const transaction = {
        hash: await sendOne(connection, first, gas),
        from: account,
        fingerprint: fingerprintOf(first.to, first.data),
        nonce,
        isNonceKnown: false,
        sinceBlock: Number(head),
      };
      return { calls: 1, hash: transaction.hash, transaction };
    },

    async follow(sent, following) {
      if ("bundleId" in sent) return followBundle(connection, sent.bundleId, following);

      const fate = await watchTransaction(client, sent.transaction, {
        ...following,
        onUpdate: (transaction) => following.onUpdate?.({ ...sent, transaction }),
      });
      return fate.kind === "mined" && fate.receipt.status === "success"
        ? { receipts: [fate.receipt], wasSpedUp: fate.wasSpedUp }
        : { receipts: [], problem: await explainFate(client, fate) };
    },
  };
}

const BUNDLE_PROBLEMS: Record<BundleFate["kind"], string | undefined> = {
  done: undefined,
  "not-sent": "The wallet reports that it was not sent, so it changed nothing.",
  failed: "The wallet reports that a transaction failed.",
};

const BUNDLE_LOST =
  "The wallet no longer says what became of this. It may have gone through: " +
  "look at the wallet's activity before you try again.";

/** Only the wallet knows what became of a bundle. */
async function followBundle(
  connection: Connection,
  id: string,
  { pollMs, patienceMs, signal }: Following<Ticket>,
): Promise<Result> {
  let answeredAt = performance.now();
  let fate: BundleFate | undefined;
  for (;;) {
    try {
      fate ??= await askBundleFate(connection, id);
      answeredAt = performance.now();
      if (fate) {
        const wait = (hash: Hash) => waitForReceipt(connection.client, hash, { pollMs, signal });
        const receipts = await Promise.all(fate.hashes.map(wait));
        return { receipts, problem: BUNDLE_PROBLEMS[fate.kind] };
      }
    } catch {
      // After a reload, the wallet takes a moment to come back.
      const isLost = !fate && performance.now() - answeredAt > patienceMs;
      if (isLost) return { receipts: [], problem: BUNDLE_LOST };
    }
    await pause(pollMs, signal);
  }
}
