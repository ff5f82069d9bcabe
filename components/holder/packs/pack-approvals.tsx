"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";
import { AccountLink } from "#components/chain/address/account-link.tsx";
import { Badge } from "#components/ui/badge.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { shortAddress } from "#lib/base/format/address.ts";
import { formatDate } from "#lib/base/format/time.ts";
import { planRevokePacks } from "#lib/holder/packs/revoke-packs.ts";
import type { PackApproval } from "#lib/site/index/pack-types.ts";
import type { OperatorCheck } from "#lib/site/index/types.ts";
import { PlanButton } from "../action-button.tsx";

interface PackApprovalsProps {
  account: Address;
  approvals: (PackApproval & OperatorCheck)[];
}

export function PackApprovals({ account, approvals }: PackApprovalsProps): ReactNode {
  if (approvals.length === 0) return null;
  return (
    <Panel
      title="Who may move these packs"
      intro="Packs have approvals of their own. Revoking those for cards leaves these standing."
    >
      <ul aria-label="Approvals for packs" className="divide-y divide-line border-t border-line">
        {approvals.map((approval) => {
          const { contract, operator, collectionName, operatorKind, blocked, since } = approval;
          return (
            <li key={contract + operator} className="flex items-start gap-3 py-4 last:pb-0">
              <div className="grid min-w-0 flex-1 gap-2">
                <p>
                  <AccountLink address={operator} /> may move all packs of{" "}
                  <bdi>{collectionName}</bdi>
                </p>
                <p className="flex flex-wrap items-center gap-2 text-sm text-muted">
                  <Badge>{operatorKind === "contract" ? "Contract" : "Person's account"}</Badge>
                  {blocked && <Badge tone="warning">Filtered now</Badge>}
                  <span>Since {formatDate(since)}</span>
                </p>
              </div>
              <PlanButton
                account={account}
                size="small"
                aria-label={`Revoke ${shortAddress(operator)} for packs of ${collectionName}`}
                plan={() => Promise.resolve(planRevokePacks(approval))}
              >
                Revoke
              </PlanButton>
            </li>
          );
        })}
      </ul>
    </Panel>
  );
}
