import { chainClient } from "#components/chain/client.ts";
import { transact } from "#components/chain/transactions/transact.ts";
import { readChainHead } from "#lib/chain/clock.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { fetchPage } from "#lib/site/index/api.ts";
import type { Paging } from "#lib/site/index/types.ts";
import { planApplyLevels } from "#lib/rewards/levels/apply-levels.ts";
import { findDueCards } from "#lib/rewards/levels/find-due-cards.ts";
import type { Schedule } from "#lib/rewards/levels/schedule.ts";

/** For one card, or else for all. Resolves to why nothing could be applied, if so. */
export async function applyLevels(
  schedule: Schedule,
  tokenId?: bigint,
): Promise<string | undefined> {
  const readPage = (paging: Paging) =>
    fetchPage(`/collections/${schedule.collection}/cards`, { sort: "held", ...paging });
  try {
    const { tokenIds, hasMore } =
      tokenId === undefined
        ? await findDueCards(readPage, schedule.steps, (await readChainHead(chainClient())).time)
        : { tokenIds: [tokenId], hasMore: false };
    const plan = await planApplyLevels(chainClient(), schedule, tokenIds);
    const warnings = hasMore ? ["More cards are waiting. Apply again once these are done."] : [];
    void transact({ ...plan, warnings });
    return undefined;
  } catch (error) {
    return explainError(error);
  }
}
