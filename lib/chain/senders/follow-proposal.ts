import { type Hash, type TransactionReceipt, withTimeout } from "viem";
import { pause } from "#lib/base/pause.ts";
import { askBundleFate, type BundleFate } from "../transactions/bundle.ts";
import { explainCall } from "../transactions/explain-fate.ts";
import { waitForReceipt } from "../transactions/watch.ts";
import { hasFailedInside } from "./execution.ts";
import { ExecutionSearch, type SafeMark } from "./safe.ts";
import type { Following, Result } from "./sender.ts";
import type { Connection } from "./wallet.ts";

/** `answer` is from a wallet without EIP-5792: a transaction's hash, or the account's own. */
export type Proposal = ({ bundleId: string } | { answer: Hash }) & { safe?: SafeMark };

/** A wait of days should cost the endpoint little, so the polls slow to this many times apart. */
const SLOWEST = 20;
const ANSWER_MS = 10_000;

const REJECTED = "It was rejected or replaced in the wallet, so it changed nothing.";
const FAILED = "It was carried out but failed, so only its fee was paid.";
const PARTLY_FAILED = "The wallet reports that a transaction failed.";

const minedIn = (hash?: Hash): BundleFate | undefined => hash && { kind: "done", hashes: [hash] };

/** A wallet gives the receipt for its own hash, but may write that hash in place of the true one. */
async function askForReceipt(
  { client, wallet }: Connection,
  hash: Hash,
): Promise<Hash | undefined> {
  const signer = await wallet();
  const receipt = await signer.request<{
    Parameters: [Hash];
    ReturnType: { blockHash: Hash; transactionIndex: string | number } | null;
  }>({ method: "eth_getTransactionReceipt", params: [hash] });
  if (!receipt) return undefined;
  const { transactions } = await client.getBlock({ blockHash: receipt.blockHash });
  return transactions[Number(receipt.transactionIndex)];
}

/** The ways to learn a proposal's fate, the chain's before the wallet's. */
function sourcesFor(
  connection: Connection,
  proposal: Proposal,
  id: string,
): (() => Promise<BundleFate | undefined>)[] {
  const { client, account } = connection;
  const search = proposal.safe && new ExecutionSearch(client, account, id, proposal.safe);
  const onChain = async () => minedIn(await search?.look());
  const timed = <Answer>(ask: () => Promise<Answer>) => withTimeout(ask, { timeout: ANSWER_MS });

  if ("bundleId" in proposal) return [onChain, () => timed(() => askBundleFate(connection, id))];
  const hash = proposal.answer;
  return [
    onChain,
    async () => minedIn((await client.getTransactionReceipt({ hash })).transactionHash),
    async () => minedIn(await timed(() => askForReceipt(connection, hash))),
  ];
}

async function judge(
  { client, account }: Connection,
  { kind, hashes }: BundleFate,
  id: string,
  { calls: [first], pollMs, signal }: Following<Proposal>,
): Promise<Result> {
  if (kind === "not-sent") return { receipts: [], problem: REJECTED };

  const wentThrough = (receipt: TransactionReceipt): boolean =>
    receipt.status === "success" && !hasFailedInside(receipt, account, id);
  const mined = await Promise.all(
    hashes.map((hash) => waitForReceipt(client, hash, { pollMs, signal })),
  );
  const receipts = mined.filter(wentThrough);
  if (kind === "done" && receipts.length === mined.length) return { receipts };
  if (receipts.length > 0) return { receipts, problem: PARTLY_FAILED };

  const reason = first ? await explainCall(client, account, first) : "";
  return { receipts, problem: `${FAILED} ${reason}`.trim() };
}

/** Waits for as long as it takes. Silence or an error never means that a proposal was dropped. */
export async function followProposal(
  connection: Connection,
  proposal: Proposal,
  following: Following<Proposal>,
): Promise<Result> {
  const { pollMs, signal } = following;
  const id = "bundleId" in proposal ? proposal.bundleId : proposal.answer;
  const sources = sourcesFor(connection, proposal, id);
  for (let round = 0; ; round++) {
    for (const ask of sources) {
      const result = await ask()
        .then((fate) => fate && judge(connection, fate, id, following))
        .catch(() => undefined);
      if (result) return result;
    }
    await pause(pollMs * Math.min(1 + round / 4, SLOWEST), signal);
  }
}
