import { Download, Gift } from "lucide-react";
import type { ReactNode } from "react";
import type { Address } from "viem";
import { buttonClass, ButtonLink } from "#components/ui/button.tsx";
import { EmptyState } from "#components/ui/empty-state.tsx";
import { countOf } from "#lib/base/format/count.ts";
import { formatDate } from "#lib/base/format/time.ts";
import type { Snapshot } from "#lib/site/index/types.ts";
import { snapshotCsvUrl } from "#lib/rewards/snapshots/download.ts";
import type { SnapshotFilter } from "#lib/rewards/snapshots/parameters.ts";
import { HoldingChart } from "./holding-chart.tsx";
import { Leaderboard } from "./leaderboard.tsx";
import { airdropPath } from "./links.ts";

interface SnapshotViewProps {
  collection: Address;
  filter: SnapshotFilter;
  snapshot: Snapshot;
}

export function SnapshotView({ collection, filter, snapshot }: SnapshotViewProps): ReactNode {
  const { at, totalHolders, totalCards, bands } = snapshot;

  if (totalHolders === 0) {
    return Object.keys(filter).length > 0 ? (
      <EmptyState title="Nobody matches">
        No card passes this filter. Try fewer days or a later moment, and check that the name is
        spelled as on the card.
      </EmptyState>
    ) : (
      <EmptyState title="No holders yet">They appear here once cards are minted.</EmptyState>
    );
  }

  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-4">
        <p role="status" className="font-display text-2xl">
          {countOf(totalHolders, "holder")} with {countOf(totalCards, "card")}
          {filter.at !== undefined && <span className="text-muted"> on {formatDate(at)}</span>}
        </p>
        <div className="flex flex-wrap gap-2">
          <a href={snapshotCsvUrl(collection, filter)} download className={buttonClass({})}>
            <Download /> Export CSV
          </a>
          {/* Fixed to this moment, so that an interrupted airdrop resumes with the same list. */}
          <ButtonLink variant="primary" href={airdropPath(collection, { ...filter, at })}>
            <Gift /> Mint a card to these holders
          </ButtonLink>
        </div>
      </div>
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[3fr_2fr]">
        <Leaderboard snapshot={snapshot} filter={filter} />
        <HoldingChart bands={bands} />
      </div>
    </>
  );
}
