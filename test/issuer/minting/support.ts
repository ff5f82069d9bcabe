import { type Address, createClient, custom, getContract, type PublicClient } from "viem";
import type { BatchRow } from "#lib/collection/batch.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { type MintRequest, planMint } from "#lib/issuer/minting/plan-mint.ts";
import { type MintOutcome, type MintRun, runMint } from "#lib/issuer/minting/run-mint.ts";
import type { SheetRow } from "#lib/sheets/read-row.ts";
import { member } from "../../sheets/support.ts";
import type { ChainAccess } from "../../support/chain.ts";

export function makeRows(count: number, change?: (at: number) => Partial<SheetRow>): SheetRow[] {
  return Array.from({ length: count }, (_, at) => {
    return {
      line: at + 2,
      recipient: member(at),
      name: "Member",
      level: 1,
      quantity: 1,
      ...change?.(at),
    };
  });
}

export function expectedCards(rows: BatchRow[]): string[] {
  return rows.flatMap(({ recipient, name, level, quantity }) =>
    Array<string>(quantity).fill(`${recipient} ${name} ${level}`),
  );
}

/** Every card by id, from the collection's views rather than the events that the planner reads. */
export async function cardsOnChain(client: PublicClient, address: Address): Promise<string[]> {
  const batching = createClient({
    transport: custom(client),
    chain: client.chain,
    batch: { multicall: true },
  });
  const { read } = getContract({ address, abi: cardCollectionAbi, client: batching });
  const ids = Array.from({ length: Number(await read.totalMinted()) }, (_, id) => BigInt(id));
  return Promise.all(
    ids.map(async (id) =>
      (await Promise.all([read.ownerOf([id]), read.cards([id])])).flat().join(" "),
    ),
  );
}

type Job = Omit<MintRequest, "designs"> & Partial<MintRequest>;

/** Plans and runs, as the first demo account unless `run` has another signer. */
export async function mint(
  chain: ChainAccess,
  job: Job,
  run: Partial<MintRun> = {},
): Promise<MintOutcome> {
  const { client = chain.client, signer = chain.signer(), onStep } = run;
  const request = { designs: [], account: signer.account.address, ...job };
  return runMint({ client, signer, request, onStep }, await planMint(client, request));
}
