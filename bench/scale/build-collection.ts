import { type Address, encodeFunctionData, getAddress, type Hex, keccak256, toHex } from "viem";
import { type BatchRow, encodeBatch } from "#lib/collection/batch.ts";
import { cardCollectionAbi as abi } from "#lib/chain/generated/card-collection.ts";
import type { DeployedChain } from "../../test/support/deployed-chain.ts";

const PER_TRANSACTION = 250;
const GAS = 16_000_000n;
/** Ponder reads the last 30 blocks one at a time, as it does new ones. They are no backfill. */
const QUIET_BLOCKS = 30;
const HISTORY_SECONDS = 365 * 86_400;

const RANKS = ["King", "Queen", "Knight", "Rook", "Bishop", "Pawn", "Herald", "Jester"];

export interface BuiltCollection {
  address: Address;
  /** Mints and transfers. */
  events: number;
  /** Has a fifth of all cards. */
  largeOwner: Address;
  smallOwner: Address;
  /** Halfway through the transfers. */
  pastMoment: number;
}

function person(number: number): Address {
  return getAddress(keccak256(toHex(number)).slice(0, 42));
}

/**
 * Every card has a name of its own. The issuer is minted two in five and sends half of those on;
 * the rest go to people who get one or two each. It all happens over a year.
 */
export async function buildCollection(
  chain: DeployedChain,
  size: number,
): Promise<BuiltCollection> {
  const address = await chain.newCollection({ name: "Scale" });
  const issuer = chain.address(1);
  const people = Math.ceil(size / 2);
  const ids = Array.from({ length: size }, (_, id) => id);
  const sent = ids.filter((id) => id % 5 === 0);
  const pause = Math.floor((HISTORY_SECONDS * PER_TRANSACTION) / (size + sent.length));

  async function send(data: Hex): Promise<void> {
    await chain.controls.increaseTime({ seconds: pause });
    const hash = await chain.signer().sendTransaction({ to: address, data, gas: GAS });
    const { status } = await chain.client.waitForTransactionReceipt({ hash });
    if (status !== "success") throw new Error("A transaction of the benchmark reverted.");
  }

  const row = (id: number): BatchRow => ({
    recipient: id % 5 < 2 ? issuer : person((id * 7919) % (people + 1)),
    name: `${RANKS[id % RANKS.length]} ${keccak256(toHex(id)).slice(2, 10)}`,
    level: id % 7 === 0 ? 2 + (id % 4) : 1,
    quantity: 1,
  });
  for (let first = 0; first < size; first += PER_TRANSACTION) {
    const rows = ids.slice(first, first + PER_TRANSACTION).map(row);
    const args = [keccak256("0x"), BigInt(first), ...encodeBatch(rows), 0n] as const;
    await send(encodeFunctionData({ abi, functionName: "mintBatch", args }));
  }

  const transfer = (id: number): Hex => {
    const args = [issuer, person(id % people), BigInt(id)] as const;
    return encodeFunctionData({ abi, functionName: "transferFrom", args });
  };
  for (let first = 0; first < sent.length; first += PER_TRANSACTION) {
    const calls = sent.slice(first, first + PER_TRANSACTION).map(transfer);
    await send(encodeFunctionData({ abi, functionName: "multicall", args: [calls] }));
  }

  const { timestamp } = await chain.client.getBlock();
  await chain.controls.mine({ blocks: QUIET_BLOCKS });
  return {
    address,
    events: size + sent.length,
    largeOwner: issuer,
    smallOwner: person(5),
    pastMoment: Number(timestamp) - Math.floor((pause * sent.length) / PER_TRANSACTION / 2),
  };
}
