import assert from "node:assert/strict";
import { type Address, sha256, toHex } from "viem";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import { quoteCalls } from "#lib/chain/transactions/quote.ts";
import { sendInTurn } from "#lib/chain/transactions/send-and-wait.ts";
import { toPicture } from "#lib/collection/designs/picture.ts";
import { planSend } from "#lib/holder/transfers/send.ts";
import { planApplyLevels } from "#lib/rewards/levels/apply-levels.ts";
import { readSchedule } from "#lib/rewards/levels/read-schedule.ts";
import { planSetSchedule } from "#lib/rewards/levels/set-schedule.ts";
import { makeRows, mint } from "../issuer/minting/support.ts";
import { clubOf } from "../rewards/club.ts";
import type { DeployedChain } from "../support/deployed-chain.ts";
import { skipDays } from "../support/transactions.ts";

export function pictureOf(bytes: number) {
  const noise = Array.from({ length: bytes / 64 + 1 }, (_, at) => sha256(toHex(at + bytes)));
  return toPicture(Buffer.from(`<svg><!--${noise.join("")}`.slice(0, bytes)));
}

export function assertNear(quoted: bigint | number, used: bigint | number): void {
  const share = Number(quoted) / Number(used);
  assert.ok(share > 0.9 && share < 1.25, `${quoted} gas was quoted, and ${used} used`);
}

export const sum = (amounts: bigint[]): bigint => amounts.reduce((total, gas) => total + gas, 0n);

/** A new collection, whose plans are sent as the product sends them. */
export async function flowsOn(chain: DeployedChain) {
  const { client, deployment } = chain;
  const collection: Address = await chain.newCollection();
  const ids = (count: number) => Array.from({ length: count }, (_, id) => BigInt(id));

  async function run({ calls }: { calls: Call[] }, by = 1) {
    const { gas: quoted } = await quoteCalls(client, chain.address(by), calls);
    const sent = await Array.fromAsync(sendInTurn(client, chain.signer(by), calls));
    const used = sum(sent.map(({ receipt }) => receipt.gasUsed));
    return { quoted, used, planned: calls.length, sent: sent.length };
  }

  return {
    ...clubOf(chain, collection),
    run,
    /** Mints to the second demo account. */
    give: (quantity: number) =>
      mint(chain, {
        collection,
        rows: makeRows(1, () => ({ recipient: chain.address(2), quantity })),
      }),
    async planLevels(count: number) {
      const steps = [{ level: 2, heldFor: SECONDS_PER_DAY }];
      await run(await planSetSchedule(client, { contract: deployment.levels, collection }, steps));
      await skipDays(chain, 1);
      const schedule = await readSchedule(client, deployment.levels, collection);
      return planApplyLevels(client, schedule, ids(count));
    },
    /** From the second demo account to the third. */
    planTransfers(count: number) {
      const cards = ids(count).map((id) => ({
        collection,
        collectionName: "Club",
        id: `${id}`,
        name: "",
      }));
      const [account, to] = [chain.address(2), chain.address(3)];
      return planSend(client, { account, cards, to, levels: deployment.levels });
    },
  };
}
