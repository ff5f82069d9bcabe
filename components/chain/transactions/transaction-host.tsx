"use client";

import { LoaderCircle } from "lucide-react";
import dynamic from "next/dynamic";
import { type ReactNode, useEffect } from "react";
import { Button } from "#components/ui/button.tsx";
import { runStore, savedRun, setRun } from "./run-store.ts";

const TransactionDialog = dynamic(
  async () => (await import("./transaction-dialog.tsx")).TransactionDialog,
  { ssr: false },
);

/** Shows the current run on whatever page the user is, and picks it up again after a reload. */
export function TransactionHost(): ReactNode {
  const { run, isHidden } = runStore.useState();

  useEffect(() => {
    const saved = runStore.get().run ? undefined : savedRun();
    if (!saved) return;
    setRun(saved);
    void import("./runner.ts").then(({ resumeRun }) => resumeRun(saved));
  }, []);

  if (!run) return null;
  if (!isHidden) return <TransactionDialog run={run} />;
  return (
    <Button
      className="fixed right-4 bottom-4 z-40 shadow-card"
      onClick={() => runStore.set({ isHidden: false })}
    >
      <LoaderCircle className="motion-safe:animate-spin" /> Under way: {run.plan.title}
    </Button>
  );
}
