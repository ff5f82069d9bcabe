"use client";

import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { useChainRead } from "#components/chain/use-chain-read.ts";
import { useConsole, useRefusal } from "#components/issuer/console-context.tsx";
import { Button } from "#components/ui/button.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { isContract } from "#lib/chain/is-contract.ts";
import { describeAction } from "#lib/issuer/minting/to-transaction-plan.ts";
import { PlanFacts } from "./plan-facts.tsx";
import type { PlanView } from "./sheet-session.ts";
import type { JobState } from "./use-job.ts";

interface JobControlsProps {
  job: JobState;
  plan: PlanView;
  hasProblems: boolean;
}

/** What the job would cost, and what can be done about it now. */
export function JobControls({ job, plan, hasProblems }: JobControlsProps): ReactNode {
  const { account } = useConsole();
  const { data: balance } = useChainRead(
    ["balance", account],
    async (client) => {
      // A contract account's fee is paid by whoever carries its transaction out.
      const paysItself = account && !(await isContract(client, account));
      return paysItself ? client.getBalance({ address: account }) : null;
    },
    { polls: true },
  );
  const refusal = [
    useRefusal(plan.cards > 0 ? "minter" : "owner"),
    hasProblems && "Nothing is minted while problems remain. Mend those rows, or leave them out.",
    plan.obstacles.join(" "),
    (balance ?? plan.fee) < plan.fee && "This account has too little to pay for it. Add funds.",
  ].find(Boolean);
  const hasWork = plan.transactions > 0;
  const canStartAnew = plan.alreadyMinted > 0 && !plan.isResuming;

  return (
    <>
      {hasWork && <PlanFacts plan={plan} balance={balance ?? undefined} />}
      {hasWork && refusal && <Notice tone="warning">{refusal}</Notice>}
      <div className="flex flex-wrap gap-3">
        {hasWork && (
          <Button
            variant="primary"
            disabled={job.isBusy || Boolean(refusal)}
            onClick={() => job.mint(plan.round)}
          >
            {describeAction(plan)}
          </Button>
        )}
        {plan.alreadyMinted > 0 && (
          <Button
            variant={hasWork ? "secondary" : "primary"}
            disabled={job.isBusy}
            onClick={job.saveReceipt}
          >
            <Download /> Download the receipt
          </Button>
        )}
        {canStartAnew && (
          <Button disabled={job.isBusy} onClick={() => job.setAgain(true)}>
            {plan.cards > 0 ? "Include those rows too" : "Mint it again"}
          </Button>
        )}
        {job.again && (
          <Button variant="quiet" disabled={job.isBusy} onClick={() => job.setAgain(false)}>
            Cancel
          </Button>
        )}
      </div>
    </>
  );
}
