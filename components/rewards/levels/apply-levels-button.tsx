"use client";

import { type ReactNode, useState } from "react";
import { Button } from "#components/ui/button.tsx";
import type { Schedule } from "#lib/rewards/levels/schedule.ts";

interface ApplyLevelsButtonProps {
  schedule: Schedule;
  /** Without one, every card of the collection that has earned a level. */
  tokenId?: bigint;
  children: ReactNode;
}

export function ApplyLevelsButton(props: ApplyLevelsButtonProps): ReactNode {
  const { schedule, tokenId, children } = props;
  const [note, setNote] = useState<string>();

  async function apply(): Promise<void> {
    setNote("Checking what has been earned…");
    try {
      const { applyLevels } = await import("./apply-levels.ts");
      setNote(await applyLevels(schedule, tokenId));
    } catch {
      setNote("The site isn't answering. Try again once it is back.");
    }
  }

  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
      <Button
        variant={tokenId === undefined ? "secondary" : "primary"}
        size="small"
        onClick={apply}
      >
        {children}
      </Button>
      <p role="status" className="text-sm text-muted">
        {note}
      </p>
    </div>
  );
}
