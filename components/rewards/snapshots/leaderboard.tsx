import type { ReactNode } from "react";
import { AccountLink } from "#components/chain/address/account-link.tsx";
import { Pager } from "#components/ui/pager.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { formatNumber } from "#lib/base/format/count.ts";
import { formatDuration } from "#lib/base/format/time.ts";
import { queryString } from "#lib/site/index/api.ts";
import type { Snapshot } from "#lib/site/index/types.ts";
import type { SnapshotFilter } from "#lib/rewards/snapshots/parameters.ts";

export function Leaderboard(props: { snapshot: Snapshot; filter: SnapshotFilter }): ReactNode {
  const { snapshot, filter } = props;
  const { items, firstPlace } = snapshot;
  const query = Object.fromEntries(new URLSearchParams(queryString(filter)));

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
              <td className="pr-3 whitespace-nowrap text-muted">
                {formatNumber(firstPlace + row)}
              </td>
              <td>
                <AccountLink address={address} />
              </td>
              <td className="text-right whitespace-nowrap">{formatNumber(cards)}</td>
              <td className="text-right font-medium">{formatDuration(longestHeld)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <Pager page={snapshot} query={query} />
    </Panel>
  );
}
