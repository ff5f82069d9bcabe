import { resolve } from "node:path";
import type { Address } from "viem";
import { formatNumber } from "#lib/base/format/count.ts";
import { UserError } from "#lib/base/user-error.ts";
import { readChainHead } from "#lib/chain/clock.ts";
import { planCloseDrop } from "#lib/rewards/drops/close-drop.ts";
import {
  describeAudience,
  describePrice,
  describeWindow,
  dropTitle,
} from "#lib/rewards/drops/describe.ts";
import { type Drop, DROP_STATE_LABELS, dropState, isOver } from "#lib/rewards/drops/drop.ts";
import { readLinksSheet } from "#lib/rewards/drops/links-sheet.ts";
import { listedDrop } from "#lib/rewards/drops/listed-drop.ts";
import { planFinishList } from "#lib/rewards/drops/publish-list.ts";
import { readDrops } from "#lib/rewards/drops/read-drops.ts";
import { quote } from "#lib/sheets/table.ts";
import { loadTable } from "../mint/load-sheet.ts";
import type { RewardOptions } from "../open-rewards.ts";
import { printResult } from "../output.ts";
import { carryOut } from "../send-plan.ts";
import { requireOwner } from "../signing.ts";
import { type ListFlags, loadAllowlist } from "./load-allowlist.ts";
import { openDrops, reportDrop, requireDrop } from "./open-drops.ts";

function describeDrop(drop: Drop, now: number): string {
  const claimed = `${formatNumber(drop.claimed)} of ${formatNumber(drop.total)} claimed`;
  return [
    `Drop ${drop.id}, ${quote(dropTitle(drop))}: ${DROP_STATE_LABELS[dropState(drop, now)]}, ${claimed}.`,
    `  ${describeAudience(drop)}. ${describeWindow(drop)}. ${describePrice(drop)}.`,
  ].join("\n");
}

export async function listDrops(options: RewardOptions): Promise<void> {
  const { client, ref } = await openDrops(options);
  const [newestFirst, { time }] = await Promise.all([
    readDrops(client, ref),
    readChainHead(client),
  ]);
  const drops = newestFirst.toReversed();
  printResult(
    options,
    { items: drops.map((drop) => listedDrop(drop, time)), nextCursor: null },
    drops.map((drop) => describeDrop(drop, time)).join("\n") || "The collection has no drops.",
  );
}

export async function closeDrop(id: number, options: RewardOptions): Promise<void> {
  const drops = await openDrops(options);
  await requireOwner(drops, options.collection, "close a drop");
  const drop = await requireDrop(drops, id);
  if (drop.isClosed) {
    return reportDrop(drops, id, options, { news: "was closed already.", transactions: [] });
  }
  const transactions = await carryOut(drops, planCloseDrop(drop), options);
  const news = options.dryRun ? "would be closed." : "is closed.";
  await reportDrop(drops, id, options, { news, transactions });
}

async function loadLinkEntries(file: string, options: ListFlags): Promise<Address[]> {
  const saved = readLinksSheet(await loadTable(file, options));
  if (!saved) throw new UserError(`${resolve(file)} is not a file of a drop's links.`);
  return saved.keys.map(({ address }) => address);
}

/** Needs none of the drop's terms, so it also serves one that was begun in the console. */
export async function finishDrop(
  id: number,
  file: string,
  options: RewardOptions & ListFlags,
): Promise<void> {
  const drops = await openDrops(options);
  await requireOwner(drops, options.collection, "publish a drop's list");
  const drop = await requireDrop(drops, id);
  if (drop.published === drop.listSize) {
    return reportDrop(drops, id, options, { news: "has nothing to publish.", transactions: [] });
  }
  const { time } = await readChainHead(drops.client);
  if (isOver(dropState(drop, time)) || !drop.isIssuerOwner) {
    throw new UserError(`Drop ${id} takes no more claims, so its list is not worth publishing.`);
  }

  const entries = await (drop.kind === "links" ? loadLinkEntries : loadAllowlist)(file, options);
  const plan = await planFinishList(drops.client, drop, entries);
  const transactions = await carryOut(drops, plan, options);
  const news = options.dryRun ? "would have its whole list." : "has its whole list.";
  await reportDrop(drops, id, options, { news, transactions });
}
