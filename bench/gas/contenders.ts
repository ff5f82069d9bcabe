import { artifacts } from "hardhat";
import { type Address, encodeFunctionData, type Hex, keccak256, parseEventLogs } from "viem";
import { type BatchRow, encodeBatch } from "#lib/collection/batch.ts";
import { cardCollectionBytecode } from "#lib/chain/generated/card-collection-bytecode.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { cardFactoryBytecode } from "#lib/chain/generated/card-factory-bytecode.ts";
import { cardFactoryAbi } from "#lib/chain/generated/card-factory.ts";
import { cardRendererBytecode } from "#lib/chain/generated/card-renderer-bytecode.ts";
import { type Created, deploy, send } from "./chain.ts";

/** A way to issue cards. All but `create` give calldata. */
export interface Contender {
  title: string;
  create: () => Promise<Created>;
  mint: (to: Address, name: string) => Hex;
  /** `names` has one name for all recipients, or one for each. */
  airdrop: (recipients: Address[], names: string[]) => Hex;
  mintMany: (to: Address, quantity: number, name: string) => Hex;
}

const NAME_AND_SYMBOL = ["Harbour Chess Club", "CHESS"] as const;

const renderer = await deploy([], cardRendererBytecode);
const implementation = await deploy([], cardCollectionBytecode);
const factory = await deploy(cardFactoryAbi, cardFactoryBytecode, [
  implementation.address,
  renderer.address,
]);

function mintBatch(rows: BatchRow[]): Hex {
  const args = [keccak256("0x01"), 0n, ...encodeBatch(rows), 0n] as const;
  return encodeFunctionData({ abi: cardCollectionAbi, functionName: "mintBatch", args });
}

/** The bytecode that Keepsake ships, as a clone from its factory. */
export const keepsake: Contender = {
  title: "Keepsake",
  async create() {
    const abi = cardFactoryAbi;
    const call = encodeFunctionData({
      abi,
      functionName: "createCollection",
      args: NAME_AND_SYMBOL,
    });
    const { logs, gasUsed } = await send(factory.address, call);
    const [created] = parseEventLogs({ abi, logs, eventName: "CollectionCreated" });
    if (!created) throw new Error("The factory created no collection.");
    return { address: created.args.collection, gas: gasUsed };
  },
  mint: (to, name) =>
    encodeFunctionData({ abi: cardCollectionAbi, functionName: "mintCard", args: [name, to] }),
  airdrop: (recipients, names) =>
    mintBatch(
      recipients.map((recipient, index) => {
        return { recipient, name: names[index % names.length] ?? "", level: 1, quantity: 1 };
      }),
    ),
  mintMany: (recipient, quantity, name) => mintBatch([{ recipient, name, level: 1, quantity }]),
};

interface Built {
  create: Contender["create"];
  call: (functionName: string, ...args: unknown[]) => Hex;
}

async function built(contract: string): Promise<Built> {
  const { abi, bytecode } = await artifacts.readArtifact(contract);
  return {
    create: () => deploy(abi, bytecode as Hex, [...NAME_AND_SYMBOL]),
    call: (functionName, ...args) => encodeFunctionData({ abi, functionName, args }),
  };
}

/** These store no names, and are sent none. */
function bare(title: string, { create, call }: Built): Contender {
  return {
    title,
    create,
    mint: (to) => call("mint", to),
    airdrop: (recipients) => call("airdrop", recipients),
    mintMany: (to, quantity) => call("mintMany", to, quantity),
  };
}

function featured(title: string, { create, call }: Built): Contender {
  return {
    title,
    create,
    mint: (to, name) => call("mintCard", name, to),
    airdrop: (recipients, names) => call("airdrop", recipients, names),
    mintMany: (to, quantity, name) => call("mintMany", to, quantity, name),
  };
}

export const yardstick: Contender = bare("bare OpenZeppelin", await built("BareOpenZeppelin"));

export const others: Contender[] = [
  bare("bare Solady", await built("BareSolady")),
  bare("bare ERC721A", await built("BareERC721A")),
  featured("same features on OpenZeppelin", await built("PackedOpenZeppelin")),
];
