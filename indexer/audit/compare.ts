import { type Address, type ContractFunctionParameters, type PublicClient } from "viem";
import { getAddress, getContractAddress, zeroAddress } from "viem";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { cardFactoryAbi } from "#lib/chain/generated/card-factory.ts";

/** A few of the index's rows, all as of one block. A `version` is that of the collection's row. */
export interface Sample {
  block: number;
  time: number;
  factories: { address: Address; collections: number }[];
  collections: { address: Address; version: string; totalSupply: number }[];
  cards: SampledCard[];
}

interface SampledCard {
  collection: Address;
  version: string;
  id: string;
  level: number;
  owner: Address;
  holder: Address;
  heldSince: number;
}

export interface Difference {
  /** The same for as long as the index's side of it has not changed. */
  key: string;
  words: string;
}

interface Question {
  key: string;
  calls: ContractFunctionParameters[];
  /** Says what is wrong, if anything is. A call that failed has no answer. */
  judge(answers: unknown[]): string | undefined;
}

/** Asks the chain about the whole sample in one request, which needs no Multicall3. */
export async function findDifferences(chain: PublicClient, sample: Sample): Promise<Difference[]> {
  const questions = [
    ...sample.factories.map(askFactory),
    ...sample.collections.map(askCollection),
    ...sample.cards.map(askCard),
  ];
  const answers = await chain.multicall({
    contracts: questions.flatMap(({ calls }) => calls),
    blockNumber: BigInt(sample.block),
    deployless: true,
    batchSize: 0,
  });
  // The first call is to the oldest factory, which always answers: its failure is the endpoint's.
  if (answers[0]?.error) throw answers[0].error;

  const results = answers.map(({ result }) => result);
  return questions.flatMap(({ key, calls, judge }) => {
    const words = judge(results.splice(0, calls.length));
    return words ? { key, words } : [];
  });
}

/**
 * A factory keeps no count, but each collection's address follows from the factory's nonce. So a
 * missing one shows as a creator at the address after the last that the index knows of.
 */
function askFactory({ address, collections }: Sample["factories"][number]): Question {
  const creatorAt = (nonce: number) => ({
    address,
    abi: cardFactoryAbi,
    functionName: "creatorOf",
    args: [getContractAddress({ from: address, nonce: BigInt(nonce) })],
  });
  return {
    key: `${address} ${collections}`,
    calls: [1, collections + 1, collections + 2].map(creatorAt),
    judge(creators) {
      const [first, next, nextButOne] = creators.map(
        (creator) => creator && creator !== zeroAddress,
      );
      // A first-generation factory spent its first nonce on the collections' code.
      if (!(first ? next : nextButOne)) return;
      return `The factory ${address} has made more collections than the ${collections} in the index.`;
    },
  };
}

function askCollection({ address, version, totalSupply }: Sample["collections"][number]): Question {
  return {
    key: `${address} ${version}`,
    calls: [{ address, abi: cardCollectionAbi, functionName: "totalSupply" }],
    judge([supply]) {
      if (supply === BigInt(totalSupply)) return;
      const name = `The collection ${getAddress(address)}`;
      if (supply === undefined) return `${name} is not on the chain.`;
      return `${name} has a supply of ${supply} on the chain, and ${totalSupply} in the index.`;
    },
  };
}

function askCard(card: SampledCard): Question {
  const { collection: address, version, id } = card;
  return {
    key: `${address} ${version} ${id}`,
    calls: ["ownerOf", "holdingOf", "cards"].map((functionName) => ({
      address,
      abi: cardCollectionAbi,
      functionName,
      args: [BigInt(id)],
    })),
    judge(answers) {
      const name = `Card ${id} of ${getAddress(address)}`;
      if (answers.includes(undefined)) return `${name} is not on the chain.`;
      const [owner, [holder, heldSince], [, level]] = answers as [
        Address,
        [Address, bigint],
        [string, bigint],
      ];
      if (owner !== card.owner) return `${name} has another owner on the chain.`;
      if (Number(level) !== card.level) return `${name} has another level on the chain.`;
      if (holder === card.holder && Number(heldSince) === card.heldSince) return;
      return `${name} has another clock on the chain.`;
    },
  };
}
