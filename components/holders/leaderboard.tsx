import type { ReactNode } from "react";
import { AccountLink } from "#components/address/account-link.tsx";
import { ButtonLink } from "#components/ui/button.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { formatNumber } from "#lib/format/count.ts";
import { formatDuration } from "#lib/format/time.ts";
import { holdersPath } from "./links.ts";
import type { SnapshotViewProps } from "./snapshot-view.tsx";

export const HOLDERS_PER_PAGE = 25;

export function Leaderboard(props: SnapshotViewProps): ReactNode {
  const { collection, filter, snapshot, firstRank } = props;
  const { items, previousCursor, nextCursor } = snapshot;
  const pageAt = (cursor: string, rank: number) =>
    holdersPath(collection, { ...filter, cursor, rank: Math.max(1, rank) });

  return (
    <Panel
      title="Leaderboard"
      intro="A card counts for its holder while they own it, or a whitelisted custodian keeps it for them."
    >
      <table className="w-full text-sm tabular-nums">
        <thead className="text-muted">
          <tr className="*:pb-2 *:font-medium *:whitespace-nowrap">
            <th className="w-0 pr-3 text-left">
              <span aria-hidden>#</span>
              <span className="sr-only">Place</span>
            </th>
            <th className="text-left">Holder</th>
            <th className="text-right">Cards</th>
            <th className="pl-3 text-right">Longest held</th>
          </tr>
        </thead>
        <tbody>
          {items.map(({ address, cards, longestHeld }, row) => (
            <tr key={address} className="border-t border-line *:py-2.5">
              <td className="pr-3 whitespace-nowrap text-muted">{formatNumber(firstRank + row)}</td>
              <td>
                <AccountLink address={address} />
              </td>
              <td className="text-right whitespace-nowrap">{formatNumber(cards)}</td>
              <td className="text-right font-medium">{formatDuration(longestHeld)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {(previousCursor ?? nextCursor) && (
        <nav aria-label="Pages" className="flex">
          {previousCursor && (
            <ButtonLink size="small" href={pageAt(previousCursor, firstRank - HOLDERS_PER_PAGE)}>
              Previous
            </ButtonLink>
          )}
          {nextCursor && (
            <ButtonLink
              size="small"
              className="ml-auto"
              href={pageAt(nextCursor, firstRank + items.length)}
            >
              Next
            </ButtonLink>
          )}
        </nav>
      )}
    </Panel>
  );
}
