import { artifacts } from "hardhat";
import { type Address, encodeFunctionData, type Hex, parseEventLogs } from "viem";
import { cardPacksBytecode } from "#lib/chain/generated/card-packs-bytecode.ts";
import { cardPacksFactoryBytecode } from "#lib/chain/generated/card-packs-factory-bytecode.ts";
import { cardPacksFactoryAbi } from "#lib/chain/generated/card-packs-factory.ts";
import { cardPacksAbi as abi } from "#lib/chain/generated/card-packs.ts";
import { packRendererBytecode } from "#lib/chain/generated/pack-renderer-bytecode.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { deploy, holder, issuer, operator, send, stranger } from "./chain.ts";
import { keepsake } from "./contenders.ts";

export interface PackRow {
  title: string;
  ours: number;
  yardstick: number;
  /** As a multiple of the yardstick. */
  target?: number;
}

const owner = holder.account.address;
const NAMES = Array.from(
  { length: 40 },
  (_, index) => `Player ${String(index + 1).padStart(3, "0")}`,
);

async function gasOf(to: Address, data: Hex, sender = issuer): Promise<number> {
  return Number((await send(to, data, sender)).gasUsed);
}

/** A collection that has minted every name once, and ten packs of five cards for `holder`. */
async function setUp(level: number): Promise<{ collection: Address; packs: Address }> {
  const renderer = await deploy([], packRendererBytecode);
  const code = await deploy(abi, cardPacksBytecode, [renderer.address]);
  const factory = await deploy(cardPacksFactoryAbi, cardPacksFactoryBytecode, [code.address]);
  const { address: collection } = await keepsake.create();
  for (const name of NAMES) await send(collection, keepsake.mint(issuer.account.address, name));

  const create = { abi: cardPacksFactoryAbi, functionName: "createPacks" } as const;
  const { logs } = await send(
    factory.address,
    encodeFunctionData({ ...create, args: [collection] }),
  );
  const packs = parseEventLogs({ abi: cardPacksFactoryAbi, logs })[0]?.args.packs;
  if (!packs) throw new Error("The factory created no packs.");

  const odds = NAMES.map((name) => ({ name, level, weight: 1 }));
  await send(collection, collectionCall("setMinter", [packs, true]));
  await send(
    packs,
    encodeFunctionData({ abi, functionName: "definePack", args: [0n, "Booster", 5n, odds] }),
  );
  await send(packs, encodeFunctionData({ abi, functionName: "mintPacks", args: [0n, owner, 10n] }));
  return { collection, packs };
}

async function transfers(token: Address): Promise<[byOwner: number, byOperator: number]> {
  const sendTo = (to: Address): Hex =>
    encodeFunctionData({ abi, functionName: "safeTransferFrom", args: [owner, to, 0n, 1n, "0x"] });
  const args = [operator.account.address, true] as const;
  await send(token, encodeFunctionData({ abi, functionName: "setApprovalForAll", args }), holder);
  return [
    await gasOf(token, sendTo(stranger(1)), holder),
    await gasOf(token, sendTo(stranger(2)), operator),
  ];
}

async function openAndReveal(packs: Address): Promise<number> {
  const open = encodeFunctionData({ abi, functionName: "open", args: [0n, 1n] });
  const reveal = encodeFunctionData({ abi, functionName: "reveal", args: [0n] });
  return (await gasOf(packs, open, holder)) + (await gasOf(packs, reveal, holder));
}

/** To one new address, each in a transaction of its own that also sets its level. */
async function fiveMints(collection: Address, level: number): Promise<number> {
  let gas = 0;
  for (const [at, name] of NAMES.slice(0, 5).entries()) {
    const mint = keepsake.mint(stranger(3), name);
    const raise = collectionCall("setLevel", [BigInt(NAMES.length + at), BigInt(level)]);
    gas += await gasOf(
      collection,
      level === 1 ? mint : collectionCall("multicall", [[mint, raise]]),
    );
  }
  return gas;
}

async function measureOpening(level: number): Promise<PackRow> {
  const { collection, packs } = await setUp(level);
  const yardstick = await fiveMints(collection, level);
  const title = `open and reveal five cards of level ${level}`;
  return { title, ours: await openAndReveal(packs), yardstick, target: 1 };
}

export async function measurePacks(): Promise<PackRow[]> {
  const { packs } = await setUp(1);
  const bare = await artifacts.readArtifact("BareERC1155");
  const { address } = await deploy(bare.abi, bare.bytecode as Hex, [owner]);
  const [ours, theirs] = [await transfers(packs), await transfers(address)];
  return [
    { title: "a pack's transfer by its owner", ours: ours[0], yardstick: theirs[0], target: 1.15 },
    { title: "a pack's transfer by an operator", ours: ours[1], yardstick: theirs[1] },
    await measureOpening(1),
    await measureOpening(3),
  ];
}
