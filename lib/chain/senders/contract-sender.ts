import { UserError } from "#lib/base/user-error.ts";
import { nextBundle, readBundling, readRoomInside, sendBundle } from "../transactions/bundle.ts";
import { estimate } from "../transactions/estimate.ts";
import { readBatchBudget } from "../transactions/limits.ts";
import type { Call } from "../transactions/plan.ts";
import { quoteCalls } from "../transactions/quote.ts";
import { isContract } from "../is-contract.ts";
import { followProposal, type Proposal } from "./follow-proposal.ts";
import { markNow, readThreshold } from "./safe.ts";
import type { Sender } from "./sender.ts";
import { type Connection, sendOne, WALLET_PROMPT } from "./wallet.ts";

/** Of a transaction's gas, what reaches a Safe's call: its proxy and its code keep a 64th each. */
const PASSED_ON_PERCENT = 96n;

/** A smart wallet has no code until its first transaction, but no bare key can bundle calls. */
export async function isContractAccount(connection: Connection): Promise<boolean> {
  const { client, account } = connection;
  if (await client.getCode({ address: account })) return isContract(client, account);
  // On a phone, any question may bring the wallet's app to the front.
  if ((await client.getTransactionCount({ address: account })) > 0) return false;
  return (await readBundling(connection)) === "one-transaction";
}

/** A batch that only just fits in a transaction would be signed by all, and never be carried out. */
async function tryInside({ client, account }: Connection, call: Call): Promise<void> {
  const gas = await estimate(client, { ...call, account });
  if (call.halve && gas > (await readRoomInside(client))) {
    throw new Error("The gas required is more than the account can pass on.");
  }
  // A batch that was kept from an earlier visit can no longer be halved.
  const budget = BigInt(await readBatchBudget(client));
  if (gas <= budget && gas > (budget * PASSED_ON_PERCENT) / 100n) {
    throw new UserError("This step is too large for the account. Start again, or do less at once.");
  }
}

function describeWait(threshold: number | undefined): string {
  if (threshold === undefined) return "Waiting for the wallet, or for other signers if it has any.";
  if (threshold === 1) return "Waiting for an owner of the Safe to carry it out.";
  return `Waiting for other signers: it takes ${threshold} of the Safe's owners.`;
}

/**
 * A contract account, such as a Safe. Its wallet answers with a hash of its own, and somebody
 * else's transaction carries the calls out, perhaps days later.
 */
export function contractSender(connection: Connection): Sender<Proposal> {
  const { client, account } = connection;
  return {
    prompt: WALLET_PROMPT,

    async quote(calls) {
      return { ...(await quoteCalls(client, account, calls)), feePaidBy: "whoever carries it out" };
    },

    async send(calls) {
      const [bundling, threshold] = await Promise.all([
        readBundling(connection),
        readThreshold(client, account),
        tryInside(connection, calls[0]),
      ]);
      const safe =
        threshold === undefined ? undefined : await markNow(client, account).catch(() => undefined);
      const common = { safe, waitingFor: describeWait(threshold) };

      if (bundling === "none") {
        // No gas: a Safe would take it for its `safeTxGas`, and spend its nonce on a failed call.
        return { ...common, calls: 1, answer: await sendOne(connection, calls[0]) };
      }
      const bundle = await nextBundle(connection, calls, bundling);
      return { ...common, ...(await sendBundle(connection, bundle)) };
    },

    follow: (proposal, following) => followProposal(connection, proposal, following),
  };
}
