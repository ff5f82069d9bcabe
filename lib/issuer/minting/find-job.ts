import type { Address, Hex, PublicClient } from "viem";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import type { SheetRow } from "#lib/sheets/read-row.ts";
import { fingerprintCards, jobKey } from "./job-key.ts";
import { matchCards, type ReceivedCard } from "./match-cards.ts";
import { type PastBatch, readHistory } from "./read-history.ts";

/** The cards of a row that are still to be minted. */
export interface DueRow extends SheetRow {
  /** The position in the job just past this row. */
  end: number;
}

export interface Remainder {
  due: DueRow[];
  /** The cards of each row that are passed over, since its recipient has them from elsewhere. */
  leftOut: SheetRow[];
}

/** Where a sheet stands on chain. */
export interface Job extends Remainder {
  key: Hex;
  round: number;
  /** How many of the sheet's cards the chain has minted or passed over under this key. */
  position: number;
  /** For each row of the sheet, the cards that answer for it. */
  received: ReceivedCard[][];
  history: PastBatch[];
}

export interface JobRequest {
  collection: Address;
  rows: readonly SheetRow[];
  /** Mint every row, even for those who have the card. An unfinished job is finished first. */
  again?: boolean;
  /** Keeps to the round that was agreed to, so that a run never slips into a later one. */
  round?: number;
  /** Batches that needn't be read again. */
  known?: readonly PastBatch[];
}

/** What is left of `rows` past `position`, when their recipients have `received` cards already. */
export function findRemainder(
  rows: readonly SheetRow[],
  position: number,
  received: readonly { length: number }[],
): Remainder {
  const remainder: Remainder = { due: [], leftOut: [] };
  let end = 0;
  rows.forEach((row, at) => {
    end += row.quantity;
    const ahead = Math.min(row.quantity, Math.max(0, end - position));
    const due = Math.min(ahead, row.quantity - (received[at]?.length ?? 0));
    if (due > 0) remainder.due.push({ ...row, quantity: due, end });
    if (ahead > due) remainder.leftOut.push({ ...row, quantity: ahead - due });
  });
  return remainder;
}

export async function findJob(client: PublicClient, request: JobRequest): Promise<Job> {
  const { collection, rows, again, round: agreed, known } = request;
  const fingerprint = fingerprintCards(rows);
  const positionIn = async (round: number): Promise<number> =>
    Number(
      await client.readContract({
        address: collection,
        abi: cardCollectionAbi,
        functionName: "jobPosition",
        args: [jobKey(fingerprint, round)],
      }),
    );

  let latest = agreed ?? 0;
  while (agreed === undefined && (await positionIn(latest + 1)) > 0) latest++;
  // The position is read first. If a batch lands in between, the plan is refused, not doubled.
  const position = await positionIn(latest);
  const history = await readHistory(client, collection, known);

  const jobAt = (round: number, position: number): Job => {
    const key = jobKey(fingerprint, round);
    const counted = round === 0 ? history : history.filter(({ job }) => job === key);
    const received = matchCards(rows, counted);
    return { key, round, position, received, history, ...findRemainder(rows, position, received) };
  };
  const job = jobAt(latest, position);
  const isUnderWay = position > 0 && job.due.length > 0;
  const isUntouched = position === 0 && job.leftOut.length === 0;
  const startsAnew = again && agreed === undefined && !isUnderWay && !isUntouched;
  return startsAnew ? jobAt(latest + 1, 0) : job;
}

/** The request that looks at the same job again. */
export function following<Request extends JobRequest>(request: Request, job: Job): Request {
  return { ...request, round: job.round, known: job.history };
}
