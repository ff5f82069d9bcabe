import type { ReactNode } from "react";
import { HolderTimeline } from "#components/holder/holder-timeline.tsx";
import type { ChainCard } from "#lib/collection/cards/read-card.ts";
import { tenuresOf } from "#lib/collection/holding/tenures.ts";
import { unlessUnavailable } from "#lib/site/index/errors.ts";
import { serverIndex } from "#lib/site/index/server.ts";
import { MAX_PAGE_SIZE } from "#lib/site/index/types.ts";

const MAX_TENURES = 12;

/** Nothing while the index is unavailable, which the history beside it says. */
export async function Timeline({ card }: { card: ChainCard }): Promise<ReactNode> {
  const { collection, id } = card;
  const history = await unlessUnavailable(
    serverIndex().history({ collection, id, limit: MAX_PAGE_SIZE }),
  );
  if (!history) return null;
  const tenures = tenuresOf(history.items);
  const hasEarlier = tenures.length > MAX_TENURES || history.nextCursor !== null;
  return <HolderTimeline tenures={tenures.slice(0, MAX_TENURES)} hasEarlier={hasEarlier} />;
}
