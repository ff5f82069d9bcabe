import { MAX_PAGE_SIZE, type Page, type Paging } from "#lib/site/index/types.ts";
import { type CardClock, levelProgress, type Step } from "./schedule.ts";

/** Ten transactions: about as many as anyone will sign in a row. */
const MOST_AT_ONCE = 2000;

export interface DueCards {
  tokenIds: bigint[];
  hasMore: boolean;
}

/**
 * The cards that have earned a level, going by the index. `readPage` lists the longest held first,
 * so the search ends at the first card that is too young for any step.
 */
export async function findDueCards(
  readPage: (paging: Paging) => Promise<Page<CardClock>>,
  steps: Step[],
  now: number,
  most = MOST_AT_ONCE,
): Promise<DueCards> {
  const latestStart = now - Math.min(...steps.map(({ heldFor }) => heldFor));
  const tokenIds: bigint[] = [];
  let cursor: string | undefined;
  do {
    const page = await readPage({ limit: MAX_PAGE_SIZE, cursor });
    for (const card of page.items) {
      if (card.heldSince > latestStart) return { tokenIds, hasMore: false };
      if (levelProgress(steps, card, now).due === undefined) continue;
      if (tokenIds.length === most) return { tokenIds, hasMore: true };
      tokenIds.push(BigInt(card.id));
    }
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
  return { tokenIds, hasMore: false };
}
