"use client";

import { LoaderCircle } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { OnDemand } from "#components/base/on-demand.tsx";
import { Button } from "#components/ui/button.tsx";
import { reportWalletCrash } from "../wallet/wallet-store.ts";
import { restoreRuns } from "./restore-runs.ts";
import { dismissRun, runStore } from "./run-store.ts";
import { useDemoNames } from "./use-demo-names.ts";

const loadDialog = async () => (await import("./transaction-dialog.tsx")).TransactionDialog;

function giveUp(): void {
  dismissRun();
  reportWalletCrash();
}

/** Shows the current run on whatever page the user is, and picks it up again after a reload. */
export function TransactionHost(): ReactNode {
  const { run, isHidden } = runStore.useState();
  const named = useDemoNames();
  useEffect(restoreRuns, []);

  if (!run) return null;
  if (!isHidden) return <OnDemand load={loadDialog} props={{ run }} onCrash={giveUp} />;
  return (
    <Button
      className="fixed right-4 bottom-4 z-40 shadow-card"
      onClick={() => runStore.set({ isHidden: false })}
    >
      <LoaderCircle className="motion-safe:animate-spin" /> Under way: {named(run.plan.title)}
    </Button>
  );
}
