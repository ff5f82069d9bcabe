import type { Address, PublicClient } from "viem";
import type { SheetDesign } from "#lib/sheets/collect-designs.ts";
import { countCards, recipientsOf } from "#lib/sheets/read-row.ts";
import { findJob, type Job, type JobRequest } from "./find-job.ts";
import { findObstacles, readTerms } from "./find-obstacles.ts";
import { fitCards } from "./fit-cards.ts";
import { type DesignChange, findDesignChanges, fitDesigns } from "./plan-designs.ts";
import { findHolders } from "./probe-recipients.ts";
import type { Step } from "./steps.ts";

export interface MintRequest extends JobRequest {
  designs: readonly SheetDesign[];
  /** Who will sign. Without one there is still a preview. */
  account?: Address;
}

export interface MintPlan {
  steps: Step[];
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
  const isOverCap = terms.room !== undefined && work.cards > terms.room;
  const minter = isOverCap ? undefined : terms.minter;
  // Designs go first, so that no card is ever seen without its art.
  const steps = [
    ...(await fitDesigns(client, { collection, owner: terms.designer }, designs)),
    ...(await fitCards(client, { collection, job, total: countCards(rows), holders, minter })),
  ];

  const fee = BigInt(steps.reduce((sum, { gas }) => sum + gas, 0)) * gasPrice;
  return { steps, job, designs, fee, balance, room: terms.room, obstacles };
}
