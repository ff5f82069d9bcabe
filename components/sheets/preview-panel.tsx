"use client";

import type { ReactNode } from "react";
import { Button } from "#components/ui/button.tsx";
import { Details } from "#components/ui/details.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { explainError } from "#lib/chain/errors/explain.ts";
import { countOf, formatNumber } from "#lib/base/format/count.ts";
import { CardKinds } from "./card-kinds.tsx";
import { FindingList } from "./finding-list.tsx";
import { JobControls } from "./job-controls.tsx";
import type { PlanView, ReadRequest } from "./sheet-session.ts";
import type { SheetView } from "./sheet-view.ts";
import { useJob } from "./use-job.ts";

interface PreviewPanelProps {
  request: ReadRequest;
  view: SheetView;
  hasProblems: boolean;
}

function Standing({ plan, again }: { plan: PlanView; again: boolean }): ReactNode {
  const { cards, alreadyMinted, isResuming, leftOut } = plan;
  const total = cards + alreadyMinted;
  if (cards === 0) {
    return (
      <Notice tone="success">
        This sheet is already minted: every address on it has got its cards.
      </Notice>
    );
  }
  return (
    <>
      {again && (
        <Notice tone="warning">
          Every row will be minted anew, even for those who got the card before.
        </Notice>
      )}
      {isResuming && (
        <label className="grid gap-2 text-sm">
          {formatNumber(alreadyMinted)} of {countOf(total, "card")} are minted.
          <progress value={alreadyMinted} max={total} className="w-full accent-accent" />
        </label>
      )}
      {leftOut.count > 0 && (
        <>
          <Notice>
            {countOf(leftOut.count, "row is", "rows are")} left out, since the recipient already got
            that card.
          </Notice>
          <Details summary="Which rows">
            <FindingList label="Left out" findings={leftOut} />
          </Details>
        </>
      )}
    </>
  );
}

export function PreviewPanel({ request, view, hasProblems }: PreviewPanelProps): ReactNode {
  const job = useJob(request);
  const { plan, error } = job;
  const totals = `${countOf(view.cards, "card")} for ${countOf(view.recipients, "recipient")}`;

  return (
    <Panel title="Preview" intro={`${countOf(view.rows, "row")}: ${totals}.`}>
      <CardKinds label="Cards in the sheet" kinds={view.kinds} />
      {!plan && !error && <Notice tone="busy">Asking the chain what is minted already…</Notice>}
      {plan && <Standing plan={plan} again={job.again} />}
      {plan && plan.cards > 0 && plan.contracts.count > 0 && (
        <>
          <Notice tone="warning">
            {countOf(plan.contracts.count, "row has", "rows have")} a contract as the recipient.
          </Notice>
          <FindingList label="Contract recipients" findings={plan.contracts} />
        </>
      )}
      {error && (
        <Notice tone="error">
          <p className="mb-2">{explainError(error)}</p>
          <Button size="small" onClick={job.retry}>
            Try again
          </Button>
        </Notice>
      )}
      {plan && <JobControls job={job} plan={plan} hasProblems={hasProblems} />}
    </Panel>
  );
}
