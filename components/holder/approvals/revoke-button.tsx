"use client";

import type { ReactNode } from "react";
import { type ActionProps, PlanButton } from "../action-button.tsx";
import type { ChosenApproval } from "#lib/holder/approvals/reach.ts";
import { planRevoke } from "#lib/holder/approvals/revoke.ts";

export function RevokeButton(props: ActionProps & { approvals: ChosenApproval[] }): ReactNode {
  const { approvals, children = "Revoke", ...action } = props;
  return (
    <PlanButton {...action} plan={(client, account) => planRevoke(client, { account, approvals })}>
      {children}
    </PlanButton>
  );
}
