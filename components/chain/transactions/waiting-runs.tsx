"use client";

import type { ReactNode } from "react";
import { Button } from "#components/ui/button.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { isUnderWay, type Run, waitingFor } from "./run.ts";
import { runStore, showRun } from "./run-store.ts";
import { useDemoNames } from "./use-demo-names.ts";

function describe(run: Run): [tone: "info" | "success" | "warning", sentence: string] {
  if (isUnderWay(run)) return ["info", waitingFor(run) ?? "It was carried out."];
  if (run.stage.name === "done") return ["success", "It went through."];
  if (run.stage.name === "failed") return ["warning", "It did not go through."];
  return ["warning", "A part went through, and the rest is still to be sent."];
}

/** A line on every page for each run that was set aside. */
export function WaitingRuns(): ReactNode {
  const named = useDemoNames();
  return runStore.useState().aside.map((run) => {
    const [tone, sentence] = describe(run);
    const title = named(run.plan.title);
    return (
      <Notice key={run.id} tone={tone}>
        <div className="flex items-start justify-between gap-4">
          <p>
            <bdi className="font-medium">{title}.</bdi> {sentence}
          </p>
          <Button size="small" aria-label={`Show: ${title}`} onClick={() => showRun(run)}>
            Show
          </Button>
        </div>
      </Notice>
    );
  });
}
