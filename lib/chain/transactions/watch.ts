import {
  type Address,
  type Hash,
  type Hex,
  isAddressEqual,
  keccak256,
  type PublicClient,
  type Transaction,
  TransactionNotFoundError,
  type TransactionReceipt,
  TransactionReceiptNotFoundError,
  zeroHash,
} from "viem";
import { pause } from "#lib/base/pause.ts";

/** What is needed to learn a transaction's fate. It is plain JSON, so that it outlives a reload. */
export interface SentTransaction {
  hash: Hash;
  from: Address;
  /** Tells a sped-up copy, which has another hash, from a cancellation. */
  fingerprint: Hash;
  /** The wallet picks the nonce. Until the node has shown it, this is the one expected. */
  nonce: number;
  isNonceKnown: boolean;
  /** No block before this one holds the transaction, or one in its place. */
  sinceBlock: number;
}

export type Fate =
  | { kind: "mined"; receipt: TransactionReceipt; wasSpedUp: boolean }
  | { kind: "cancelled" | "dropped" | "nonce-gap" | "replaced-long-ago" };

export interface WatchOptions {
  pollMs: number;
  /** How long a transaction may be missing, or stuck behind a gap, before that is its fate. */
  patienceMs: number;
  signal?: AbortSignal;
  /** Hears what was learnt, for the sake of a reload. */
  onUpdate?: (sent: SentTransaction) => void;
}

const MAX_SCANNED_BLOCKS = 300;

export function fingerprintOf(to: Address | null, data: Hex): Hash {
  return keccak256(`${to ?? "0x"}${data.slice(2)}` as Hex);
}

function ignoreNotFound(error: unknown): undefined {
  if (error instanceof TransactionNotFoundError) return;
  if (error instanceof TransactionReceiptNotFoundError) return;
  throw error;
}

/**
 * With preconfirmations, as on Base, a receipt comes before its block does, and until then reads
 * and estimates don't show what the transaction did. `head` must be read before the receipt.
 */
function isSealed({ blockNumber, blockHash }: TransactionReceipt, head: bigint): boolean {
  return blockNumber <= head && blockHash !== zeroHash;
}

/** For a transaction that is known to be mined: its receipt, once reads show what it did. */
export async function waitForReceipt(
  client: PublicClient,
  hash: Hash,
  { pollMs = client.pollingInterval, signal }: Partial<WatchOptions> = {},
): Promise<TransactionReceipt> {
  for (;;) {
    const head = await client.getBlockNumber({ cacheTime: 0 });
    const receipt = await client.getTransactionReceipt({ hash }).catch(ignoreNotFound);
    if (receipt && isSealed(receipt, head)) return receipt;
    await pause(pollMs, signal);
  }
}

async function findByNonce(
  client: PublicClient,
  sent: SentTransaction,
  head: number,
): Promise<Transaction | undefined> {
  const last = Math.min(head, sent.sinceBlock + MAX_SCANNED_BLOCKS);
  for (let number = sent.sinceBlock; number <= last; number++) {
    const block = await client.getBlock({ blockNumber: BigInt(number), includeTransactions: true });
    const found = block.transactions.find(
      ({ from, nonce }) => nonce === sent.nonce && isAddressEqual(from, sent.from),
    );
    if (found) return found;
  }
  return undefined;
}

/** One look at the chain. It gives a final fate, or one that would be final if it lasted. */
async function look(
  client: PublicClient,
  sent: SentTransaction,
): Promise<{ fate?: Fate; suspected?: Fate }> {
  const { hash, from: address } = sent;
  const blockNumber = await client.getBlockNumber({ cacheTime: 0 });
  const receipt = await client.getTransactionReceipt({ hash }).catch(ignoreNotFound);
  if (receipt) {
    return isSealed(receipt, blockNumber)
      ? { fate: { kind: "mined", receipt, wasSpedUp: false } }
      : {};
  }

  const waiting = await client.getTransaction({ hash }).catch(ignoreNotFound);
  if (waiting) Object.assign(sent, { nonce: waiting.nonce, isNonceKnown: true });

  if ((await client.getTransactionCount({ address, blockNumber })) <= sent.nonce) {
    sent.sinceBlock = Number(blockNumber);
    if (!waiting) return { suspected: { kind: "dropped" } };
    const next = await client.getTransactionCount({ address, blockTag: "pending" });
    return sent.nonce > next ? { suspected: { kind: "nonce-gap" } } : {};
  }

  const other = await findByNonce(client, sent, Number(blockNumber));
  if (!other) return { suspected: { kind: "replaced-long-ago" } };
  if (other.hash === hash || fingerprintOf(other.to, other.input) === sent.fingerprint) {
    const receipt = await client.getTransactionReceipt({ hash: other.hash });
    return { fate: { kind: "mined", receipt, wasSpedUp: other.hash !== hash } };
  }
  const isCancellation = other.to !== null && isAddressEqual(other.to, address);
  if (sent.isNonceKnown || isCancellation) return { fate: { kind: "cancelled" } };
  // An earlier transaction of the wallet's had the nonce that was expected.
  sent.nonce++;
  return {};
}

/**
 * Follows a transaction to its end, through outages of the endpoint. viem's own watcher sees a
 * replacement only if it saw the original first, which a reload rules out, and never sees a drop.
 */
export async function watchTransaction(
  client: PublicClient,
  start: SentTransaction,
  { pollMs, patienceMs, signal, onUpdate }: WatchOptions,
): Promise<Fate> {
  const sent = { ...start };
  let suspicion: { kind: Fate["kind"]; since: number } | undefined;
  for (;;) {
    const { fate, suspected } = (await look(client, sent).catch(() => undefined)) ?? {};
    if (fate) return fate;
    onUpdate?.({ ...sent });

    if (suspected?.kind !== suspicion?.kind) {
      suspicion = suspected && { kind: suspected.kind, since: performance.now() };
    }
    if (suspected && suspicion && performance.now() - suspicion.since > patienceMs) {
      return suspected;
    }
    await pause(pollMs, signal);
  }
}
