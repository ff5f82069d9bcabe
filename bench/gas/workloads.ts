import { type Address, encodeFunctionData, erc721Abi, type Hex } from "viem";
import { holder, issuer, operator, send, stranger } from "./chain.ts";
import type { Contender } from "./contenders.ts";

export interface Workload {
  title: string;
  /** Keepsake's limit, as a multiple of bare OpenZeppelin. */
  target?: number;
  measure: (contender: Contender) => Promise<number>;
}

const BATCH = 100;
const recipients = Array.from({ length: BATCH }, (_, index) => stranger(index));
const distinctNames = recipients.map((_, index) => `Member ${String(index + 1).padStart(3, "0")}`);
const newcomer = stranger(BATCH);

/** Each workload gets a collection of its own, in which `holder` has cards 0 and 1. */
async function collectionInUse(contender: Contender): Promise<Address> {
  const { address } = await contender.create();
  await send(address, contender.mint(holder.account.address, "King"));
  await send(address, contender.mint(holder.account.address, "King"));
  return address;
}

async function gasOf(to: Address, data: Hex, sender = issuer): Promise<number> {
  return Number((await send(to, data, sender)).gasUsed);
}

function minting(cards: number, call: (contender: Contender) => Hex): Workload["measure"] {
  return async (contender) =>
    Math.round((await gasOf(await collectionInUse(contender), call(contender))) / cards);
}

function transfer(tokenId: number): Hex {
  const args = [holder.account.address, newcomer, BigInt(tokenId)] as const;
  return encodeFunctionData({ abi: erc721Abi, functionName: "transferFrom", args });
}

const approveOperator = encodeFunctionData({
  abi: erc721Abi,
  functionName: "setApprovalForAll",
  args: [operator.account.address, true],
});

export const workloads: Workload[] = [
  {
    title: "create a collection",
    target: 0.25,
    measure: async (contender) => Number((await contender.create()).gas),
  },
  {
    title: "mint, name seen before",
    target: 1.16,
    measure: minting(1, ({ mint }) => mint(newcomer, "King")),
  },
  {
    title: "mint, new name",
    target: 1.47,
    measure: minting(1, ({ mint }) => mint(newcomer, "Queen")),
  },
  {
    title: "airdrop of 100, one name, per card",
    target: 1.04,
    measure: minting(BATCH, ({ airdrop }) => airdrop(recipients, ["Queen"])),
  },
  {
    title: "airdrop of 100, distinct names, per card",
    target: 1.13,
    measure: minting(BATCH, ({ airdrop }) => airdrop(recipients, distinctNames)),
  },
  {
    title: "100 to one address, per card",
    target: 1.08,
    measure: minting(BATCH, ({ mintMany }) => mintMany(newcomer, BATCH, "Queen")),
  },
  {
    title: "transfer by the owner",
    target: 1.14,
    measure: async (contender) => gasOf(await collectionInUse(contender), transfer(1), holder),
  },
  {
    title: "transfer by an operator",
    target: 1.17,
    async measure(contender) {
      const collection = await collectionInUse(contender);
      await send(collection, approveOperator, holder);
      return gasOf(collection, transfer(1), operator);
    },
  },
  {
    title: "transfer of the last of 100 minted at once",
    async measure(contender) {
      const collection = await collectionInUse(contender);
      await send(collection, contender.mintMany(holder.account.address, BATCH, "Queen"));
      return gasOf(collection, transfer(1 + BATCH), holder);
    },
  },
];
