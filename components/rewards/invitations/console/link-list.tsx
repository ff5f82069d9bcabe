"use client";

import type { ReactNode } from "react";
import { AccountLink } from "#components/chain/address/account-link.tsx";
import { ListRow, ListRows } from "#components/issuer/list-rows.tsx";
import { Button } from "#components/ui/button.tsx";
import { TextField } from "#components/ui/field.tsx";
import { formatNumber } from "#lib/base/format/count.ts";
import { canWithdraw } from "#lib/rewards/invitations/plan-withdrawal.ts";
import type { LinkRow, LinksView } from "./links-view.ts";
import { StatusBadge } from "./status-badge.tsx";
import type { LinksState } from "./use-links.ts";

interface LinkListProps {
  links: LinksState;
  view: LinksView;
  canAct: boolean;
  onWithdraw: (row: LinkRow) => void;
  onReplace: (row: LinkRow) => void;
}

export function LinkList({ links, view, canAct, onWithdraw, onReplace }: LinkListProps): ReactNode {
  const { found, rows } = view;
  const action = (verb: string, row: LinkRow, act: (row: LinkRow) => void): ReactNode => (
    <Button
      size="small"
      variant="quiet"
      aria-label={`${verb} the link of ${row.label}`}
      disabled={!canAct}
      onClick={() => act(row)}
    >
      {verb}
    </Button>
  );

  return (
    <>
      <TextField
        label="Find a member"
        type="search"
        hint={
          found > rows.length &&
          `These are the first ${rows.length} of ${formatNumber(found)}. Search by name, email or status.`
        }
        value={links.search}
        onChange={({ target }) => links.setSearch(target.value)}
      />
      <ListRows empty="Nobody in this file fits that.">
        {rows.map((row) => (
          <ListRow
            key={row.id}
            actions={
              row.claimedBy ? (
                <AccountLink address={row.claimedBy} />
              ) : (
                row.status !== "not activated" && (
                  <div className="flex gap-1">
                    {canWithdraw(row) && action("Withdraw", row, onWithdraw)}
                    {action("Replace", row, onReplace)}
                  </div>
                )
              )
            }
          >
            <bdi className="min-w-0 font-medium">{row.label}</bdi>
            <bdi className="min-w-0 text-muted">{row.offer}</bdi>
            <StatusBadge status={row.status} />
          </ListRow>
        ))}
      </ListRows>
    </>
  );
}
