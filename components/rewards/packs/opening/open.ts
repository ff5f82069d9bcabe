import type { Address } from "viem";
import { chainClient } from "#components/chain/client.ts";
import { transact } from "#components/chain/transactions/transact.ts";
import { currentSite } from "#components/site/site-context.tsx";
import { UserError } from "#lib/base/user-error.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import type { Call, TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { openingIn, planOpen } from "#lib/rewards/packs/open-packs.ts";
import { type OpeningRef, readHaul } from "#lib/rewards/packs/opening.ts";
import type { Pack } from "#lib/rewards/packs/pack.ts";
import { reveal, type Revealing } from "#lib/rewards/packs/reveal.ts";
import { revealBySite } from "#lib/rewards/packs/reveal-by-site.ts";
import { type Act, ceremonyStore } from "./ceremony-store.ts";

/** A remote chain gets as long as one of Ethereum's blocks, and one that is missed. */
const PACE = {
  local: { pollMs: 150, patienceMs: 0 },
  remote: { pollMs: 1500, patienceMs: 25_000 },
};

const paceOfSite = () => PACE[currentSite().isLocalChain ? "local" : "remote"];

/** The member has pressed Open, and the ceremony shows the rest. */
const AT_ONCE = { isAgreed: true, closesItself: true };

/** The site sends it if it will, which needs no second prompt. Otherwise the member does. */
async function send(opening: OpeningRef, plan: TransactionPlan, call: Call): Promise<void> {
  if (await revealBySite(chainClient(), opening, call, paceOfSite())) return;
  const { status } = await transact(plan, AT_ONCE);
  if (status !== "done")
    throw new UserError("The pack is open, but its cards are not revealed yet.");
}

async function draw(pack: Pack, id: number): Promise<Act> {
  const opening = { ...pack, id };
  const way: Revealing = { ...paceOfSite(), send: (plan, call) => send(opening, plan, call) };
  try {
    if (!(await reveal(chainClient(), opening, way))) return { name: "postponed" };
    return { name: "shown", haul: await readHaul(chainClient(), opening) };
  } catch (error) {
    return { name: "failed", problem: explainError(error) };
  }
}

/** It goes on if the member closes the dialog, since the draw must not wait. */
export async function finishOpening(pack: Pack, openingId: number): Promise<void> {
  const ceremony = { pack, openingId, act: { name: "drawing" } } as const;
  ceremonyStore.set({ ceremony });
  const act = await draw(pack, openingId);
  if (ceremonyStore.get().ceremony === ceremony)
    ceremonyStore.set({ ceremony: { ...ceremony, act } });
}

/** Throws only before anything is sent. */
export async function openPacks(account: Address, pack: Pack, amount: number): Promise<void> {
  const { receipts } = await transact(await planOpen(chainClient(), pack, amount), AT_ONCE);
  const opening = openingIn(receipts, pack, account);
  if (opening) await finishOpening(pack, opening.id);
}
