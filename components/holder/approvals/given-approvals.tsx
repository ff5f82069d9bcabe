"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";
import { PlanButton } from "../action-button.tsx";
import { useSelection } from "../use-selection.ts";
import { ListUnavailable } from "#components/site/list-unavailable.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { Pager } from "#components/ui/pager.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { ConnectPrompt } from "#components/chain/wallet/connect-prompt.tsx";
import { approvalKey } from "#lib/holder/approvals/reach.ts";
import { planRevoke } from "#lib/holder/approvals/revoke.ts";
import { formatNumber } from "#lib/base/format/count.ts";
import { fetchAll } from "#lib/site/index/api.ts";
import type { CheckedApproval, Page } from "#lib/site/index/types.ts";
import { ApprovalRow } from "./approval-row.tsx";
import { GrantButton } from "./grant-button.tsx";
import { RevokeButton } from "./revoke-button.tsx";

interface GivenApprovalsProps {
  account: Address;
  /** Undefined while the index is unavailable. */
  page?: Page<CheckedApproval>;
  /** Where the page's other list stands. */
  query: Record<string, string | undefined>;
}

export function GivenApprovals({ account, page, query }: GivenApprovalsProps): ReactNode {
  const selection = useSelection<CheckedApproval>(approvalKey);
  const isEmpty = page?.items.length === 0 && !page.previousCursor;

  return (
    <Panel
      title="Who may move these cards"
      intro="An approval lets a marketplace or a person take, send or burn cards without asking again. Revoke any that is no longer needed."
    >
      <ConnectPrompt>Is this your account? Connect to grant or revoke.</ConnectPrompt>
      <div className="flex flex-wrap gap-3 empty:hidden">
        <GrantButton account={account} />
        {page && !isEmpty && (
          <PlanButton
            account={account}
            onDone={selection.clear}
            plan={async (client) =>
              planRevoke(client, {
                account,
                approvals: await fetchAll(`/accounts/${account}/approvals`),
              })
            }
          >
            Revoke all
          </PlanButton>
        )}
        {selection.items.length > 0 && (
          <RevokeButton account={account} approvals={selection.items} onDone={selection.clear}>
            Revoke {formatNumber(selection.items.length)} selected
          </RevokeButton>
        )}
      </div>
      {!page && <ListUnavailable />}
      {isEmpty && <Notice tone="success">Nobody else may move this account's cards.</Notice>}
      {page && !isEmpty && (
        <>
          <ul aria-label="Approvals" className="divide-y divide-line border-t border-line">
            {page.items.map((approval) => (
              <ApprovalRow key={approvalKey(approval)} approval={approval} selection={selection} />
            ))}
          </ul>
          <Pager page={page} query={query} />
        </>
      )}
    </Panel>
  );
}
