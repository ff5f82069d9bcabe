"use client";

import type { ReactNode } from "react";
import { useConsole } from "#components/issuer/console-context.tsx";
import { ListRows } from "#components/issuer/list-rows.tsx";
import { useChainTime } from "#components/site/status-context.tsx";
import { transact } from "#components/chain/transactions/transact.ts";
import { Button } from "#components/ui/button.tsx";
import { Link } from "#components/ui/link.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { planCloseDrop } from "#lib/rewards/drops/close-drop.ts";
import {
  describeAudience,
  describePrice,
  describeWindow,
  dropTitle,
} from "#lib/rewards/drops/describe.ts";
import { type Drop, dropState, isOver } from "#lib/rewards/drops/drop.ts";
import { planGrantMinterRole } from "#lib/rewards/minter-role.ts";
import { dropPath } from "#lib/site/paths.ts";
import { CopyDropLink } from "../copy-drop-link.tsx";
import { DropBadge } from "../drop-badge.tsx";
import { DropProgress } from "../drop-progress.tsx";
import { FinishListForm } from "./finish-list-form.tsx";

export function DropsPanel({ drops }: { drops: Drop[] }): ReactNode {
  return (
    <Panel title="Drops" intro="Each has a claim page to share.">
      <ListRows empty="There are no drops yet. Create one below.">
        {drops.map((drop) => (
          <DropRow key={drop.id} drop={drop} />
        ))}
      </ListRows>
    </Panel>
  );
}

function DropRow({ drop }: { drop: Drop }): ReactNode {
  const { collection, isOwner } = useConsole();
  const state = dropState(drop, useChainTime());
  const grant = planGrantMinterRole({ collection, name: "drops", address: drop.contract });

  return (
    <li className="grid grid-cols-1 gap-3 py-4">
      <div className="flex flex-wrap items-start justify-between gap-x-4 gap-y-2">
        <div className="grid min-w-0 flex-1 basis-60 gap-1">
          <p className="flex flex-wrap items-center gap-2 text-base font-medium">
            <Link href={dropPath(collection, drop.id)} className="link">
              <bdi>{dropTitle(drop)}</bdi>
            </Link>
            <DropBadge drop={drop} />
          </p>
          <p className="text-muted">
            {describeAudience(drop)} · {describePrice(drop)} · {describeWindow(drop)}
          </p>
        </div>
        {!isOver(state) && (
          <div className="flex max-w-sm flex-wrap gap-2 sm:justify-end sm:text-end">
            <CopyDropLink drop={drop} />
            {isOwner && state === "role-withdrawn" && (
              <Button size="small" onClick={() => transact(grant)}>
                Resume drops
              </Button>
            )}
            {isOwner && (
              <Button size="small" onClick={() => transact(planCloseDrop(drop))}>
                Close the drop
              </Button>
            )}
          </div>
        )}
      </div>
      <DropProgress drop={drop} />
      {state === "owner-changed" && (
        <Notice tone="warning">
          An earlier owner created this drop, so it mints nothing and takes no payment.
        </Notice>
      )}
      {state === "publishing" && <FinishListForm drop={drop} />}
    </li>
  );
}
