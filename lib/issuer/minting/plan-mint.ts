import type { Address, PublicClient } from "viem";
import type { SheetDesign } from "#lib/sheets/collect-designs.ts";
import { countCards, recipientsOf } from "#lib/sheets/read-row.ts";
import { findJob, type Job, type JobRequest } from "./find-job.ts";
import { findObstacles, readTerms } from "./find-obstacles.ts";
import { fitSteps, type FittedSteps } from "./fit-steps.ts";
import { planBatches } from "./plan-batches.ts";
import { type DesignChange, designSteps, findDesignChanges } from "./plan-designs.ts";
import { findHolders } from "./probe-recipients.ts";
import { batchSteps } from "./steps.ts";

export interface MintRequest extends JobRequest {
  designs: readonly SheetDesign[];
  /** Who will sign. Without one there is still a preview. */
  account?: Address;
}

export interface MintPlan extends FittedSteps {
  job: Job;
  designs: DesignChange[];
  fee: bigint;
  balance?: bigint;
  /** How many more cards the supply cap allows, if there is one. */
  room?: bigint;
  /** Why the collection would refuse. */
  obstacles: string[];
}

/** Works out, from the chain alone, what is missing of a sheet and the transactions to mint it. */
export async function planMint(client: PublicClient, request: MintRequest): Promise<MintPlan> {
  const { collection, rows, account } = request;
  // Before the job: a batch that lands in between must not count against the cap twice.
  const terms = await readTerms(client, collection, account);
  const job = await findJob(client, request);
  const [designs, holders, balance, gasPrice] = await Promise.all([
    findDesignChanges(client, collection, request.designs),
    findHolders(client, collection, terms.hasCards ? recipientsOf(job.due) : []),
    account && client.getBalance({ address: account }),
    client.getGasPrice(),
  ]);

  const work = { cards: countCards(job.due), designs: designs.length };
  const obstacles = findObstacles(terms, work);
  const target = { collection, sender: obstacles.length === 0 ? account : undefined };
  // Designs go first, so that no card is ever seen without its art.
  const fitted = await fitSteps(client, target, (budget) => [
    ...designSteps(designs, budget),
    ...batchSteps(job.key, planBatches({ ...job, total: countCards(rows), budget, holders })),
  ]);

  const gas = fitted.steps.reduce((sum, step) => sum + step.gas, 0);
  const fee = BigInt(gas) * gasPrice;
  return { ...fitted, job, designs, fee, balance, room: terms.room, obstacles };
}
