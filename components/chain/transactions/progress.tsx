"use client";

import type { ReactNode } from "react";
import { BackupSuggestion } from "#components/holder/passkeys/backup-suggestion.tsx";
import { useSite } from "#components/site/site-context.tsx";
import { useTrouble } from "#components/site/status-context.tsx";
import { Button } from "#components/ui/button.tsx";
import { Details } from "#components/ui/details.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { formatNumber } from "#lib/base/format/count.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import { ENTRY_POINT } from "#lib/holder/passkeys/entry-point.ts";
import { callsLeft, isUnderWay, type Run } from "./run.ts";
import { abandonRun, dismissRun, setRun } from "./run-store.ts";
import { useDemoNames } from "./use-demo-names.ts";

/** After a wait for others, the form that made the plan may be long gone. */
const canGoOn = (run: Run): boolean =>
  run.stage.name === "stopped" && run.kind === "contract" && callsLeft(run).length > 0;

/** A signed operation has no deadline. Only the account's next one makes it void. */
function describeUnpaid({ to }: Call): string {
  return to === ENTRY_POINT
    ? "A wallet can still pay. What you confirmed stays valid until your next action goes through."
    : "Your link stays good, and a wallet can still pay.";
}

function payWithWallet(run: Run, call: Call): void {
  const fresh = { calls: [call], steps: 1, stepsDone: 0, account: undefined, kind: undefined };
  setRun({ ...run, ...fresh, isByWallet: true, isAgreed: false, stage: { name: "review" } });
}

function StageNotice({ run }: { run: Run }): ReactNode {
  const { stage, plan, wasSpedUp } = run;
  const named = useDemoNames();
  const trouble = useTrouble();
  const isCutOff = trouble === "chain-down" || trouble === "site-down";
  switch (stage.name) {
    case "review":
      return null;
    case "signing":
      return <Notice tone="busy">{stage.prompt ?? "Getting ready…"}</Notice>;
    case "pending":
      if (stage.sent.waitingFor) {
        return (
          <Notice tone="busy">
            {stage.sent.waitingFor} You may hide this and do other things, or close the tab: this
            browser will show the outcome. To stop waiting does not withdraw it.
          </Notice>
        );
      }
      return (
        <Notice tone="busy">
          {isCutOff
            ? "It was sent, but the chain isn't answering. The outcome will show once it is back."
            : "It was sent, and is waiting to be mined. You may hide this, or reload the page."}
        </Notice>
      );
    case "indexing":
      return (
        <Notice tone="busy">
          {run.kind === "passkey" ? "It went through." : "It was mined."} Bringing the lists up to
          date…
        </Notice>
      );
    case "done":
      return (
        <Notice tone="success">
          {named(plan.done)} {wasSpedUp && "It was sped up in the wallet."}
        </Notice>
      );
    case "stopped":
      return <Notice>The rest was not sent. {canGoOn(run) || "Start it again to finish."}</Notice>;
    case "failed":
      return (
        <Notice tone="error">
          {named(stage.problem)} {stage.unpaid && describeUnpaid(stage.unpaid)}
        </Notice>
      );
  }
}

function Steps({ run }: { run: Run }): ReactNode {
  const { calls, steps, stepsDone } = run;
  const current = isUnderWay(run) ? calls[stepsDone]?.label : undefined;
  return (
    <label className="grid gap-2 text-sm">
      {formatNumber(stepsDone)} of {formatNumber(steps)} steps went through.{" "}
      {current && `Now: ${current}`}
      <progress value={stepsDone} max={steps} className="w-full accent-accent" />
    </label>
  );
}

export function Progress({ run }: { run: Run }): ReactNode {
  const explorer = useSite().chain.blockExplorers?.default;
  const { lastHash, stage } = run;
  const unpaid = stage.name === "failed" ? stage.unpaid : undefined;
  const isWaiting = isUnderWay(run);
  return (
    <>
      <StageNotice run={run} />
      {stage.name === "done" && run.isAgreed && run.account && (
        <BackupSuggestion account={run.account} onLeave={dismissRun} />
      )}
      {run.wasSplit && isWaiting && (
        <Notice>A batch was too large to send, so it was split.</Notice>
      )}
      {run.steps > 1 && <Steps run={run} />}
      {lastHash && (
        <Details>
          <p>Transaction {lastHash}</p>
          {explorer && (
            <a className="link" href={`${explorer.url}/tx/${lastHash}`} target="_blank">
              See it on {explorer.name}
            </a>
          )}
        </Details>
      )}
      <div className="flex flex-wrap justify-end gap-3">
        {isWaiting && stage.name !== "indexing" && (
          <Button variant="quiet" onClick={() => abandonRun(run)}>
            Stop waiting
          </Button>
        )}
        {/* A new button for the outcome, so that it takes the focus. */}
        <Button
          key={String(isWaiting)}
          autoFocus={!isWaiting}
          variant={stage.name === "done" ? "primary" : "secondary"}
          onClick={dismissRun}
        >
          {isWaiting ? "Hide" : stage.name === "done" ? "Done" : "Back"}
        </Button>
        {unpaid && (
          <Button variant="primary" onClick={() => payWithWallet(run, unpaid)}>
            Pay with a wallet
          </Button>
        )}
        {canGoOn(run) && (
          <Button variant="primary" onClick={() => setRun({ ...run, stage: { name: "review" } })}>
            Review the rest
          </Button>
        )}
      </div>
    </>
  );
}
