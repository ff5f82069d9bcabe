import { type Address, concatHex, keccak256, type PublicClient, toHex } from "viem";
import { fitFirstBatch } from "#lib/chain/transactions/fit-batches.ts";
import { readBatchBudget } from "#lib/chain/transactions/limits.ts";
import { countCards } from "#lib/sheets/read-row.ts";
import { ONE_CARD_WEIGHT } from "./batch-weight.ts";
import type { Job } from "./find-job.ts";
import { type Batch, type BatchRequest, cutBatches } from "./plan-batches.ts";
import { batchSteps, encodeMint, type Step } from "./steps.ts";

export interface CardsToFit {
  collection: Address;
  job: Job;
  total: number;
  holders: ReadonlySet<Address>;
  /** Someone who could mint them now, if there is one. */
  minter?: Address;
}

/** A collection is a clone, and EIP-150 holds back a 64th of the gas when it calls its code. */
const PASSED_ON = 63 / 64;

/** No job has this key, so a trial is not upset when another run moves the real job on. */
const TRIAL_KEY = keccak256(toHex("keepsake.sheet.trial"));

/** Creation code that fills 100 slots (ADDRESS, PUSH1, SSTORE), which are most of a card's cost. */
const STORAGE_PROBE = {
  data: concatHex(
    Array.from({ length: 100 }, (_, at) => concatHex(["0x3060", toHex(at, { size: 1 }), "0x55"])),
  ),
  weight: 2_270_000,
};

/** How heavy a batch may be on this chain, and the gas that each unit of weight takes there. */
async function calibrate(
  client: PublicClient,
  { collection, minter }: CardsToFit,
  firstBatch: (budget: number) => Batch,
): Promise<{ budget: number; rate: number }> {
  const gasBudget = await readBatchBudget(client);
  const most = Math.floor(gasBudget * PASSED_ON);
  if (!minter) {
    const rate =
      Number(await client.estimateGas({ data: STORAGE_PROBE.data })) / STORAGE_PROBE.weight;
    return { budget: Math.max(ONE_CARD_WEIGHT, most / Math.max(1, rate)), rate };
  }
  const sizes = { most, least: ONE_CARD_WEIGHT, budget: gasBudget };
  const { size, gas } = await fitFirstBatch(client, sizes, (budget) => {
    const data = encodeMint(TRIAL_KEY, { ...firstBatch(budget), position: 0 });
    return { account: minter, to: collection, data };
  });
  return { budget: size, rate: gas / firstBatch(size).weight };
}

/** Cuts what is due into batches as large as the chain takes, priced by its estimate of the first. */
export async function fitCards(client: PublicClient, cards: CardsToFit): Promise<Step[]> {
  const { job, total, holders } = cards;
  if (countCards(job.due) === 0) return [];
  const request: Omit<BatchRequest, "budget"> = { ...job, total, holders };
  const firstBatch = (budget: number): Batch =>
    cutBatches({ ...request, budget }).next().value as Batch;
  const { budget, rate } = await calibrate(client, cards, firstBatch);
  return batchSteps(job.key, [...cutBatches({ ...request, budget })], rate);
}
