import type { Address, Hash } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { readChainHead } from "#lib/chain/clock.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { type NewDrop, planCreateDrop } from "#lib/rewards/drops/create-drop.ts";
import { type Drop, type DropKind, dropState, UNLIMITED } from "#lib/rewards/drops/drop.ts";
import { isListOf, planFinishList } from "#lib/rewards/drops/publish-list.ts";
import { readDrops, readRoomUnderCap } from "#lib/rewards/drops/read-drops.ts";
import { dropPath } from "#lib/site/paths.ts";
import type { RewardOptions } from "../open-rewards.ts";
import { printResult } from "../output.ts";
import { reviewPlan, sendPlan } from "../send-plan.ts";
import { requireOwner } from "../signing.ts";
import { checkNotEnded, haveSameTerms, readTerms, type TermFlags } from "../terms.ts";
import { type ListFlags, loadAllowlist } from "./load-allowlist.ts";
import { type Drops, openDrops, reportDrop } from "./open-drops.ts";

export interface CreateOptions extends RewardOptions, TermFlags {
  name: string;
  again?: boolean;
}

interface Wish {
  kind: DropKind;
  total: number;
  heldFor?: number;
  entries?: Address[];
}

/** The drop that the flags ask for, as the collection's next, and those that it has. */
export interface Draft extends Drops {
  wanted: NewDrop;
  existing: Drop[];
  now: number;
}

export async function draftDrop(wish: Wish, options: CreateOptions): Promise<Draft> {
  const drops = await openDrops(options);
  const { client, ref } = drops;
  await requireOwner(drops, ref.collection, "create a drop");
  const [terms, existing, roomUnderCap, { time: now }] = await Promise.all([
    readTerms(drops, options, wish.total),
    readDrops(client, ref),
    readRoomUnderCap(client, ref.collection),
    readChainHead(client),
  ]);
  const next = { ...ref, id: existing.length, roomUnderCap };
  return {
    ...drops,
    existing,
    now,
    wanted: { ...next, ...terms, name: options.name, heldFor: 0, ...wish },
  };
}

/** Whether an earlier run of the same command made this drop, and it still stands. */
export function isTwin(drop: Drop, wanted: NewDrop): boolean {
  const isAlike = (["kind", "name", "heldFor"] as const).every((it) => drop[it] === wanted[it]);
  const stands = !drop.isClosed && drop.isIssuerOwner;
  return stands && isAlike && haveSameTerms(drop, wanted) && isListOf(drop, wanted.entries ?? []);
}

/** Undefined when there is a twin, and nothing of it is missing. */
async function planDraft(
  { client, wanted, existing, now }: Draft,
  twin: Drop | undefined,
): Promise<TransactionPlan | undefined> {
  if (twin && twin.published === twin.listSize) return undefined;
  checkNotEnded(wanted, now);
  if (twin) return planFinishList(client, twin, wanted.entries ?? []);

  // With one flag changed, a run that was meant to resume would pay for the list again.
  const unfinished = existing.find((drop) => dropState(drop, now) === "publishing");
  if (unfinished?.kind === wanted.kind) {
    const { id } = unfinished;
    throw new UserError(
      `The list of drop ${id} is incomplete. First run \`keepsake drops finish ${id} FILE\`, or close it.`,
    );
  }
  return planCreateDrop(client, wanted);
}

/** Creates the drop, or what its twin lacks. `save` runs once the user agrees, before any sending. */
export async function realise(
  draft: Draft,
  twin: Drop | undefined,
  options: CreateOptions,
  save?: () => Promise<{ out: string }>,
): Promise<void> {
  const { id } = twin ?? draft.wanted;
  const plan = await planDraft(draft, twin);
  if (plan) await reviewPlan(draft, plan, options);
  if (plan && options.dryRun) {
    const path = dropPath(options.collection, id);
    const message = `This would ${twin ? "finish" : "be"} drop ${id}. Nothing was saved or sent.`;
    return printResult(options, { id, path, transactions: [] }, message);
  }

  const saved = options.dryRun ? undefined : await save?.();
  const transactions = plan ? await sendResumably(draft, plan) : [];
  const forAnother = save ? "choose another --out" : "add --again";
  const news = plan ? "is created." : `was there already. For another like it, ${forAnother}.`;
  await reportDrop(draft, id, options, { news, transactions, ...saved });
}

function sendResumably(drops: Drops, plan: TransactionPlan): Promise<Hash[]> {
  return sendPlan(drops, plan).catch((cause: unknown) => {
    throw new UserError(`${explainError(cause)} Run the same command again to go on.`, { cause });
  });
}

export async function createDrop(wish: Wish, options: CreateOptions): Promise<void> {
  const draft = await draftDrop(wish, options);
  const twins = draft.existing.filter((drop) => isTwin(drop, draft.wanted));
  // Even with --again, a list that was cut short is finished, not begun anew.
  const twin = twins.find(({ published, listSize }) => !options.again || published < listSize);
  await realise(draft, twin, options);
}

/** Unless told otherwise, it has enough for everybody on the list. */
export async function createAllowlistDrop(
  file: string,
  options: CreateOptions & ListFlags & { total?: number },
): Promise<void> {
  if (options.total === undefined && options.perWallet === UNLIMITED) {
    throw new UserError("With no limit per wallet, give --total.");
  }
  const entries = await loadAllowlist(file, options);
  const { total = Math.min(entries.length * options.perWallet, UNLIMITED) } = options;
  await createDrop({ kind: "allowlist", total, entries }, options);
}
