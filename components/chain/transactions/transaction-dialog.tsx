"use client";

import type { ReactNode } from "react";
import { Dialog } from "#components/ui/dialog.tsx";
import { Progress } from "./progress.tsx";
import { Review } from "./review.tsx";
import type { Run } from "./run.ts";
import { dismissRun } from "./run-store.ts";
import { useDemoNames } from "./use-demo-names.ts";

export function TransactionDialog({ run }: { run: Run }): ReactNode {
  const named = useDemoNames();
  return (
    <Dialog title={named(run.plan.title)} onClose={dismissRun}>
      <div data-transaction-stage={run.stage.name} className="grid grid-cols-1 gap-4">
        {run.stage.name === "review" ? <Review run={run} /> : <Progress run={run} />}
      </div>
    </Dialog>
  );
}
