import { type Address, type Hex, keccak256, type PublicClient, stringToBytes } from "viem";
import { countOf } from "#lib/base/format/count.ts";
import { inChunks } from "#lib/base/in-chunks.ts";
import { UserError } from "#lib/base/user-error.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { fitBatches } from "#lib/chain/transactions/fit-batches.ts";
import { batchCall } from "#lib/chain/transactions/halve.ts";
import type { Call, TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { askInChunks } from "#lib/issuer/minting/ask-in-chunks.ts";
import { namePacks, type Pack, packsCall, packsReader } from "./pack.ts";
import { readBacking } from "./read-packs.ts";
import { requireRoom } from "./room.ts";

export interface Gift {
  to: Address;
  amount: number;
}

export interface Giving {
  account: Address;
  /** One for each address. */
  gifts: readonly Gift[];
  /** In the issuer's words. Each address gets its packs once for an occasion. */
  occasion: string;
}

/** To a script that runs twice, this is no failure. */
export class NobodyDueError extends UserError {
  override name = "NobodyDueError";
}

const GIFTS_PER_READ = 500;
const GIFTS_PER_BATCH = 300;

/** Changing this would serve again everyone on an unfinished list. */
function occasionKey(occasion: string): Hex {
  return keccak256(stringToBytes(occasion.trim().normalize().toLowerCase()));
}

/** Refuses what the cap has no room for, and gives the warnings for the rest. */
async function checkIssue(client: PublicClient, pack: Pack, amount: number): Promise<string[]> {
  const backing = await readBacking(client, pack);
  requireRoom(pack, backing, amount);
  if (backing.hasMinterRole) return [];
  return [
    "The packs contract is not a minter, so these packs give no cards until it is one again.",
  ];
}

export async function planGiveToOne(
  client: PublicClient,
  pack: Pack,
  { to, amount }: Gift,
): Promise<TransactionPlan> {
  const packs = namePacks(pack, amount);
  return {
    title: `Give ${packs}`,
    action: "Give",
    effects: [`${to} gets ${countOf(amount, "sealed pack")}.`],
    warnings: await checkIssue(client, pack, amount),
    calls: [packsCall(pack, "mintPacks", [BigInt(pack.id), to, BigInt(amount)])],
    done: `You gave ${packs}.`,
  };
}

/** The contract counts what each address has had, so a list can be sent again, or grow. */
export async function planGiveToList(
  client: PublicClient,
  pack: Pack,
  { account, gifts, occasion }: Giving,
): Promise<TransactionPlan> {
  const scope = [BigInt(pack.id), occasionKey(occasion)] as const;
  const had = await askInChunks(gifts, GIFTS_PER_READ, (chunk) =>
    packsReader(client, pack).givenTo([...scope, chunk.map(({ to }) => to)]),
  );
  const due = gifts
    .map((gift, at) => ({ ...gift, lacking: gift.amount - Number(had[at]) }))
    .filter(({ lacking }) => lacking > 0);
  if (due.length === 0) {
    throw new NobodyDueError(
      "Everyone on this list has had their packs. To give them more, name another occasion.",
    );
  }
  const amount = due.reduce((sum, { lacking }) => sum + lacking, 0);
  const warnings = await checkIssue(client, pack, amount);

  function callFor(part: Gift[]): Call {
    const rows = part.map(({ to, amount }) => ({ to, amount: BigInt(amount) }));
    const label = `Packs for ${countOf(part.length, "address", "addresses")}`;
    return { ...packsCall(pack, "givePacks", [...scope, rows]), label };
  }
  const batches = await fitBatches<Gift>(client, inChunks(due, GIFTS_PER_BATCH), {
    account,
    callFor,
    explain: ({ to }, cause) => new UserError(`${to} can't be given packs. ${explainError(cause)}`),
  });

  const served = gifts.length - due.length;
  return {
    title: `Give ${namePacks(pack, amount)}`,
    action: "Give",
    effects: [
      `${countOf(due.length, "address gets", "addresses get")} ${countOf(amount, "sealed pack")}.`,
      served > 0 && `Left out, as served before: ${countOf(served, "address", "addresses")}.`,
      batches.length > 1 && "You can stop at any step, and go on later with the same list.",
    ].filter((effect) => effect !== false),
    warnings,
    calls: batches.map(({ items, gas }) => batchCall(items, callFor, gas)),
    done: `You gave ${countOf(amount, "pack")}.`,
  };
}
