import { type Address, type Hex, parseAbi, type PublicClient, size } from "viem";
import { chainById } from "#lib/chain/chains.ts";

/** What a transaction offers for each unit of gas. A chain from before EIP-1559 knows no tip. */
export interface Bid {
  price: bigint;
  tip?: bigint;
}

export interface Market {
  /** What a unit of gas costs now. */
  price: bigint;
  /** With room for the base fee to double. */
  bid: Bid;
  balance: bigint;
  /** The payer's next nonce, by the node's count. */
  nonce: number;
}

export async function readMarket(client: PublicClient, address: Address): Promise<Market> {
  const [{ baseFeePerGas: base }, balance, nonce] = await Promise.all([
    client.getBlock(),
    client.getBalance({ address }),
    client.getTransactionCount({ address, blockTag: "pending" }),
  ]);
  if (base === null) {
    const price = await client.getGasPrice();
    return { price, bid: { price }, balance, nonce };
  }
  const tip = await client.estimateMaxPriorityFeePerGas();
  return { price: base + tip, bid: { price: 2n * base + tip, tip }, balance, nonce };
}

export const larger = (a: bigint, b: bigint): bigint => (a > b ? a : b);
const smaller = (a: bigint, b: bigint): bigint => (a < b ? a : b);

export function capped({ price, tip }: Bid, ceiling: bigint): Bid {
  return { price: smaller(price, ceiling), tip: tip && smaller(tip, ceiling) };
}

/** Nodes take a replacement only if it offers a tenth more, in both figures. */
export function outbid(old: Bid, market: Bid): Bid {
  const raise = (was: bigint, now: bigint): bigint => larger((was * 9n) / 8n + 1n, now);
  const tip = market.tip === undefined ? undefined : raise(old.tip ?? old.price, market.tip);
  return { price: raise(old.price, market.price), tip };
}

/** Creation code that fills eight new slots: about the work of creating an account, or of a claim. */
const YARDSTICK: Hex = `0x${[0, 1, 2, 3, 4, 5, 6, 7].map((slot) => `6001600${slot}55`).join("")}`;

/** Chains price new state very differently, so bounds on gas are counted in this, by the chain's word. */
export function measureYardstick(client: PublicClient): Promise<bigint> {
  return client.estimateGas({ data: YARDSTICK });
}

const oracleAbi = parseAbi(["function getL1FeeUpperBound(uint256 size) view returns (uint256)"]);
/** What a transaction holds besides its data, at most. */
const ENVELOPE_BYTES = 128;

/** So many times the fee for publishing is kept back, since it may rise. */
export const DATA_FEE_MARGIN = 2n;

/** OP Stack chains charge for publishing a transaction, on top of its gas. This includes the margin. */
export async function readDataFee(
  client: PublicClient,
  chainId: number,
  data: Hex,
): Promise<bigint> {
  const oracle = chainById(chainId).contracts?.gasPriceOracle;
  if (!oracle || !("address" in oracle)) return 0n;
  const { address } = oracle;
  if (!(await client.getCode({ address }))) return 0n;
  const args = [BigInt(size(data) + ENVELOPE_BYTES)] as const;
  const functionName = "getL1FeeUpperBound";
  const fee = await client.readContract({ address, abi: oracleAbi, functionName, args });
  return DATA_FEE_MARGIN * fee;
}
