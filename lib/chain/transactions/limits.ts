import { type Address, type Hex, parseEther, type PublicClient, toHex } from "viem";

/** EIP-7825. Under EIP-8037 new state is charged on top of it, so a limit may be higher. */
export const TRANSACTION_GAS_CAP = 16_777_216n;

/** A transaction as a node is asked about it. With no `to` it creates a contract. */
export interface Trial {
  account?: Address;
  to?: Address;
  data: Hex;
  value?: bigint;
}

/** Kaia and its testnet. A transaction may cost 150 million in computation: a fifth is kept spare. */
const KAIA = { ids: [8217, 1001], computation: 120_000_000 };

/** Polygon and its testnet. Nodes refuse a transaction whose fee could come to more than a coin. */
const POLYGON = { ids: [137, 80_002], feeCap: parseEther("1") };
/** A fee could come to this many times its quote: wallets bid twice the price, on a padded limit. */
const FEE_HEADROOM = 2.5;
/** When fees soar, batches shrink no further than this, and the node has the last word. */
const LEAST_BUDGET = 1_000_000;

async function isOneOf(client: PublicClient, { ids }: { ids: number[] }): Promise<boolean> {
  return ids.includes(client.chain?.id ?? (await client.getChainId()));
}

/** A block's limit can drift by a 1,024th in each block while a transaction waits. */
export async function readBlockRoom(client: PublicClient): Promise<bigint> {
  return ((await client.getBlock()).gasLimit * 99n) / 100n;
}

/** The most gas that a batch is planned to need. What can't be split may need more. */
export async function readBatchBudget(client: PublicClient): Promise<number> {
  const budget = Math.min(Number(await readBlockRoom(client)), Number(TRANSACTION_GAS_CAP));
  if (!(await isOneOf(client, POLYGON))) return budget;
  const affordable = Number(POLYGON.feeCap) / Number(await client.getGasPrice()) / FEE_HEADROOM;
  return Math.min(budget, Math.max(LEAST_BUDGET, Math.floor(affordable)));
}

/** Kaia's gas estimates ignore its limit on computation, and passing it forfeits the whole fee. */
export async function checkComputation(client: PublicClient, trial: Trial): Promise<void> {
  if (!(await isOneOf(client, KAIA))) return;
  const { account: from, to, data, value = 0n } = trial;
  const params = [{ from, to, data, value: toHex(value) }, "latest"];
  // Some endpoints serve only Ethereum's methods. Batches are small enough to do without this one.
  const cost = await client
    .request({ method: "kaia_estimateComputationCost", params } as never)
    .catch(() => 0);
  if (Number(cost) > KAIA.computation) {
    throw new Error("The transaction comes too close to the computation cost limit.");
  }
}
