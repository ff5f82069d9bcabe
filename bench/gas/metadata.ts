import { type Address, concat, encodeFunctionData, keccak256, toHex } from "viem";
import { COLLECTION_LIMITS as LIMITS } from "#lib/base/limits.ts";
import { cardCollectionAbi as abi } from "#lib/chain/generated/card-collection.ts";
import { send, stranger } from "./chain.ts";
import { keepsake } from "./contenders.ts";

export interface MetadataCost {
  title: string;
  gas: number;
  limit: number;
}

const NAMES = [
  "",
  "King",
  "Queen of Hearts",
  "Founding Member 2026",
  "将棋の王将",
  "🎉".repeat(32),
];
const LONGEST_NAME = "A very long name ".repeat(8).slice(0, LIMITS.nameBytes);
const LEVELS = [1, 3, 10, LIMITS.level];

/** Hashes stand in for a compressed picture, which has as few zero bytes. */
const picture = concat(
  Array.from({ length: LIMITS.pictureBytes / 32 }, (_, index) => keccak256(toHex(index))),
);

const largestDesign = {
  description: "d".repeat(LIMITS.descriptionBytes),
  traits: Array.from({ length: LIMITS.traits }, () => ({
    name: "n".repeat(LIMITS.traitNameBytes),
    value: "v".repeat(LIMITS.traitValueBytes),
  })),
  imageUrl: "",
  pictureType: "image/webp",
  picture,
};

/** A view has no receipt, so it is sent as a transaction, and the figure includes that 21,000. */
async function tokenUriGas(collection: Address, tokenId: bigint): Promise<number> {
  const call = encodeFunctionData({ abi, functionName: "tokenURI", args: [tokenId] });
  return Number((await send(collection, call)).gasUsed);
}

export async function measureMetadata(): Promise<MetadataCost[]> {
  const { address } = await keepsake.create();
  const drawn: number[] = [];
  for (const [index, name] of [LONGEST_NAME, ...NAMES].entries()) {
    await send(address, keepsake.mint(stranger(0), name));
    for (const level of LEVELS) {
      const args = [BigInt(index), BigInt(level)] as const;
      await send(address, encodeFunctionData({ abi, functionName: "setLevel", args }));
      drawn.push(await tokenUriGas(address, BigInt(index)));
    }
  }

  const args = [LONGEST_NAME, largestDesign] as const;
  const stored = await send(address, encodeFunctionData({ abi, functionName: "setDesign", args }));

  return [
    {
      title: `\`tokenURI\`, drawn, dearest of ${drawn.length}`,
      gas: Math.max(...drawn),
      limit: 600_000,
    },
    { title: "`tokenURI`, largest design", gas: await tokenUriGas(address, 0n), limit: 16_000_000 },
    { title: "`setDesign`, largest design", gas: Number(stored.gasUsed), limit: 16_777_216 },
  ];
}
