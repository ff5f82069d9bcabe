import { encodeFunctionData, type Hex } from "viem";
import { createReader, createSigner } from "#lib/chain/clients.ts";
import { demoAccount, localChain } from "#lib/chain/local.ts";
import { createCollection } from "../deploy/create-collection.ts";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import { cardCollectionAbi as abi } from "#lib/chain/generated/card-collection.ts";
import type { Anvil } from "../chain/anvil.ts";
import type { Deployment } from "#lib/site/settings.ts";
import { seedPacks } from "./packs.ts";
import { seedRewards } from "./rewards.ts";
import { DEMO_COLLECTION, type Happening, story } from "./story.ts";

const ISSUER = 1;

/** Each card's id and present owner, by name. */
type Cards = Map<string, { id: bigint; owner: number }>;

function findCard(cards: Cards, name: string): { id: bigint; owner: number } {
  const card = cards.get(name);
  if (!card) throw new Error(`The demo uses “${name}” before minting it.`);
  return card;
}

function transactionFor(happening: Happening, cards: Cards): { from: number; data: Hex } {
  if ("mint" in happening) {
    const calls = Object.entries(happening.mint).map(([name, owner]) => {
      cards.set(name, { id: BigInt(cards.size), owner });
      const args = [name, demoAccount(owner).address] as const;
      return encodeFunctionData({ abi, functionName: "mintCard", args });
    });
    const data = encodeFunctionData({ abi, functionName: "multicall", args: [calls] });
    return { from: ISSUER, data };
  }
  if ("promote" in happening) {
    const args = [findCard(cards, happening.promote).id, BigInt(happening.level)] as const;
    return { from: ISSUER, data: encodeFunctionData({ abi, functionName: "setLevel", args }) };
  }
  const { id, owner } = findCard(cards, happening.send);
  cards.set(happening.send, { id, owner: happening.to });
  const args = [demoAccount(owner).address, demoAccount(happening.to).address, id] as const;
  return { from: owner, data: encodeFunctionData({ abi, functionName: "transferFrom", args }) };
}

/** Plays the story on a chain whose clock stands before its first day. */
export async function seedDemo(
  { rpcUrl, controls }: Pick<Anvil, "rpcUrl" | "controls">,
  deployment: Deployment,
): Promise<void> {
  const client = createReader(localChain, rpcUrl);
  const issuer = createSigner(localChain, rpcUrl, demoAccount(ISSUER).privateKey);
  const { factory } = deployment;
  const collection = await createCollection(client, issuer, { factory, ...DEMO_COLLECTION });

  const now = Math.floor(Date.now() / 1000);
  const cards: Cards = new Map();
  for (const [step, happening] of story.entries()) {
    // Some hours earlier each time, so that the cards' clocks don't all tick in step.
    const timeOfDay = (step * 4271) % (SECONDS_PER_DAY / 2);
    const timestamp = BigInt(now - happening.daysAgo * SECONDS_PER_DAY - timeOfDay);
    await controls.setNextBlockTimestamp({ timestamp });

    const { from, data } = transactionFor(happening, cards);
    const signer = createSigner(localChain, rpcUrl, demoAccount(from).privateKey);
    await signer.sendTransactionSync({ to: collection, data, throwOnReceiptRevert: true });
  }
  await seedRewards(client, issuer, deployment, collection);
  await seedPacks(client, issuer, deployment, collection);
}
