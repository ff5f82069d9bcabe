"use client";

import type { ReactNode } from "react";
import { transact } from "#components/chain/transactions/transact.ts";
import { useConsole } from "#components/issuer/console-context.tsx";
import { ListRow, ListRows } from "#components/issuer/list-rows.tsx";
import { useChainTime } from "#components/site/status-context.tsx";
import { Button } from "#components/ui/button.tsx";
import { Link } from "#components/ui/link.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { countOf, formatNumber } from "#lib/base/format/count.ts";
import { formatDateTime } from "#lib/base/format/time.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { CONTRACT_MISSING, type Place } from "#lib/rewards/invitations/place.ts";
import { canWithdraw, planWithdrawal } from "#lib/rewards/invitations/plan-withdrawal.ts";
import { NEVER } from "#lib/rewards/invitations/read-mailings.ts";
import { statusOfMailing } from "#lib/rewards/invitations/status.ts";
import { planGrantMinterRole } from "#lib/rewards/minter-role.ts";
import { collectionPath } from "#lib/site/paths.ts";
import { usePlace } from "../use-place.ts";
import { StatusBadge } from "./status-badge.tsx";
import { useMailings } from "./use-mailings.ts";

function Mailings({ place }: { place: Place }): ReactNode {
  const { collection, isOwner } = useConsole();
  const now = useChainTime();
  const { data, error } = useMailings(place);
  if (!data)
    return (
      <Notice tone={error ? "error" : "busy"}>
        {error ? explainError(error) : "Reading the mailings…"}
      </Notice>
    );

  const [mailings, ground] = data;
  const grant = planGrantMinterRole({ collection, name: "invitations", address: place.contract });
  return (
    <ListRows empty="Nobody has been invited yet.">
      {mailings.map((mailing, at) => {
        const { signer, claimed, total, expiresAt } = mailing;
        const status = claimed === total ? "claimed" : statusOfMailing(mailing, ground, now);
        const withdrawal = { subject: `the links of mailing ${at + 1}`, signers: [signer] };
        const actions = isOwner && canWithdraw({ status }) && (
          <div className="flex gap-2">
            {status === "paused" && (
              <Button size="small" onClick={() => transact(grant)}>
                Resume invitations
              </Button>
            )}
            <Button size="small" onClick={() => transact(planWithdrawal(place, withdrawal))}>
              Withdraw mailing {at + 1}
            </Button>
          </div>
        );
        return (
          <ListRow key={signer} actions={actions}>
            <span className="font-medium">Mailing {at + 1}</span>
            <span className="text-muted">
              {formatNumber(claimed)} of {countOf(total, "card")} claimed
              {expiresAt !== NEVER && `, until ${formatDateTime(expiresAt)}`}
            </span>
            <StatusBadge status={status} />
          </ListRow>
        );
      })}
    </ListRows>
  );
}

/** What the chain alone knows of invitations, which is enough to stop those whose file is lost. */
export function MailingsPanel(): ReactNode {
  const { collection } = useConsole();
  const place = usePlace(collection);
  const intro = (
    <>
      Personal links for people who have no address. To make them, or to see who has claimed, add
      your list or its file of links on{" "}
      <Link href={`${collectionPath(collection)}/admin/sheet`} className="link">
        the sheet page
      </Link>
      .
    </>
  );
  return (
    <Panel title="Invitations" intro={intro}>
      {place ? <Mailings place={place} /> : <Notice>{CONTRACT_MISSING}</Notice>}
    </Panel>
  );
}
