import { type Address, createPublicClient, type PublicClient } from "viem";
import type { Picture } from "#lib/collection/designs/design.ts";
import type { Job } from "#lib/issuer/minting/find-job.ts";
import { type MintPlan, planMint } from "#lib/issuer/minting/plan-mint.ts";
import {
  type MintPreview,
  previewMint,
  warnOfContracts,
} from "#lib/issuer/minting/preview-mint.ts";
import { toCall } from "#lib/issuer/minting/steps.ts";
import { toTransactionPlan } from "#lib/issuer/minting/to-transaction-plan.ts";
import { writeReceipt } from "#lib/issuer/minting/write-receipt.ts";
import type { DeclinedChoice } from "#lib/sheets/declined.ts";
import { withoutLinks } from "#lib/rewards/invitations/roster.ts";
import { checkFileSize } from "#lib/sheets/limits.ts";
import type { Choice } from "#lib/sheets/map-columns.ts";
import type { Parsed } from "#lib/sheets/parse-cells.ts";
import { readSheet, type Sheet } from "#lib/sheets/read-sheet.ts";
import { readTable, type TableOptions } from "#lib/sheets/read-table.ts";
import type { Finding, Table } from "#lib/sheets/table.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { patientHttp } from "#lib/site/patient-http.ts";
import { csvBlob, type Findings, listFindings, type SheetView, viewSheet } from "./sheet-view.ts";

export interface Source {
  /** New for each file or paste. */
  id: number;
  label: string;
  content: Blob | string;
}

export interface ReadRequest {
  /** Differs whenever anything below does. */
  key: string;
  source: Source;
  pictures: ReadonlyMap<string, Parsed<Picture>>;
  collection: Address;
  chainId: number;
  worksheet?: string;
  encoding?: string;
  declined?: DeclinedChoice;
  choices: readonly Choice[];
  name?: string;
  recipient?: Address;
}

export interface PlanRequest {
  sheet: ReadRequest;
  rpcUrl: string;
  account?: Address;
  again: boolean;
}

export interface PlanView extends Omit<MintPreview, "leftOut"> {
  /** Which minting of the sheet this is. */
  round: number;
  leftOut: Findings;
  contracts: Findings;
}

/** Keeps the answer for the last key, unless it is a failure. */
export function rememberLast<T>(): (key: string, compute: () => Promise<T>) => Promise<T> {
  let last: { key: string; answer: Promise<T> } | undefined;
  return (key, compute) => {
    if (last?.key !== key) {
      last = { key, answer: compute() };
      last.answer.catch(() => (last = undefined));
    }
    return last.answer;
  };
}

const lastTable = rememberLast<Table>();
const lastSheet = rememberLast<Sheet>();
const lastContracts = rememberLast<Finding[]>();
let history: { collection: Address; batches: Job["history"] } | undefined;

export async function readSource({ content }: Source, options?: TableOptions): Promise<Table> {
  if (typeof content === "string") return readTable(content);
  checkFileSize(content.size);
  return readTable(new Uint8Array(await content.arrayBuffer()), options);
}

function tableOf({ source, worksheet, encoding }: ReadRequest): Promise<Table> {
  return lastTable(`${source.id}/${worksheet}/${encoding}`, () =>
    readSource(source, { worksheet, encoding }),
  );
}

export function sheetOf(request: ReadRequest): Promise<Sheet> {
  const findPicture = (key: string): Parsed<Picture> | undefined => request.pictures.get(key);
  return lastSheet(request.key, async () =>
    readSheet(withoutLinks(await tableOf(request)), { ...request, findPicture, invites: true }),
  );
}

export function clientOf({ rpcUrl }: { rpcUrl: string }): PublicClient {
  return createPublicClient({ transport: patientHttp(rpcUrl, { timeout: 60_000 }), cacheTime: 0 });
}

async function planOf(request: PlanRequest, round?: number): Promise<[Sheet, MintPlan]> {
  const { account, again } = request;
  const { collection } = request.sheet;
  const sheet = await sheetOf(request.sheet);
  const known = history?.collection === collection ? history.batches : [];
  const plan = await planMint(clientOf(request), {
    ...sheet,
    collection,
    account,
    again,
    round,
    known,
  });
  history = { collection, batches: plan.job.history };
  return [sheet, plan];
}

/** What the page asks of its worker. The rows stay here: the page gets only what it shows. */
export const session = {
  async read(request: ReadRequest): Promise<SheetView> {
    const [table, sheet] = await Promise.all([tableOf(request), sheetOf(request)]);
    return viewSheet(request, table, sheet);
  },

  async preview(request: PlanRequest): Promise<PlanView> {
    const [{ rows }, plan] = await planOf(request);
    const preview = previewMint(rows, plan);
    const contracts = await lastContracts(request.sheet.key, () =>
      warnOfContracts(clientOf(request), rows),
    );
    return {
      ...preview,
      round: plan.job.round,
      leftOut: listFindings(preview.leftOut),
      contracts: listFindings(contracts),
    };
  },

  /** Plans once more, as the chain may have moved, but in the round that the issuer has seen. */
  async prepare(request: PlanRequest & { round: number }): Promise<TransactionPlan | undefined> {
    const [sheet, plan] = await planOf(request, request.round);
    const { collection } = request.sheet;
    const calls = plan.steps.map((step) => toCall(collection, step));
    return calls.length > 0
      ? toTransactionPlan(collection, sheet, previewMint(sheet.rows, plan), calls)
      : undefined;
  },

  async receipt(request: PlanRequest): Promise<Blob> {
    const [{ rows }, { job }] = await planOf({ ...request, account: undefined, again: false });
    return csvBlob(writeReceipt(rows, job));
  },
};
