import assert from "node:assert/strict";
import { type Address, getAddress, keccak256, slice, toHex, zeroAddress } from "viem";
import { planMintCards } from "#lib/issuer/settings/actions/mint-cards.ts";
import { type NewDrop, planCreateDrop } from "#lib/rewards/drops/create-drop.ts";
import { type Drop, NEVER } from "#lib/rewards/drops/drop.ts";
import { readDrop, readDrops } from "#lib/rewards/drops/read-drops.ts";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import type { DeployedChain } from "../support/deployed-chain.ts";
import { contractAt, sendAll } from "../support/transactions.ts";

type Chain = Pick<DeployedChain, "client" | "controls" | "signer" | "address" | "deployment">;

export const FREE_OPEN_DROP = {
  kind: "open",
  name: "Founder",
  opensAt: 0,
  closesAt: NEVER,
  total: 10,
  perWallet: 2,
  heldFor: 0,
  price: 0n,
  currency: { token: undefined, symbol: "ETH", decimals: 18 },
  payout: zeroAddress,
} as const;

export function strangers(count: number): Address[] {
  return Array.from({ length: count }, (_, n) => getAddress(slice(keccak256(toHex(n)), 0, 20)));
}

/** A collection of the first demo account's, and what the tests of rewards do with it. */
export function clubOf(chain: Chain, collection: Address) {
  const { client, controls, deployment } = chain;
  const drops = { chainId: deployment.chainId, contract: deployment.drops, collection };

  /** Resolves to the gas that each call used. */
  async function send(plan: { calls: Call[] }, by = 1): Promise<bigint[]> {
    return (await sendAll(chain, plan, by)).map(({ gasUsed }) => gasUsed);
  }

  async function drop(id: number): Promise<Drop> {
    return (await readDrop(client, { ...drops, id })) ?? assert.fail(`There is no drop ${id}.`);
  }

  async function planDrop(terms: Partial<NewDrop> = {}) {
    const { length: id } = await readDrops(client, drops);
    return { id, ...(await planCreateDrop(client, { ...drops, id, ...FREE_OPEN_DROP, ...terms })) };
  }

  return {
    ...{ collection, drops, send, drop, planDrop },
    read: contractAt(chain, collection).read,
    async createDrop(terms?: Partial<NewDrop>): Promise<Drop> {
      const plan = await planDrop(terms);
      await send(plan);
      return drop(plan.id);
    },
    mint: (to: number, quantity = 1, name = "King") =>
      send(planMintCards(collection, { recipient: chain.address(to), name, level: 1, quantity })),
    /** Leaves the last block as old as it is, like a chain that nobody has used meanwhile. */
    idle: (days: number) => controls.increaseTime({ seconds: days * SECONDS_PER_DAY }),
  };
}
