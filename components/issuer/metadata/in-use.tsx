import type { ReactNode } from "react";
import { Badge } from "#components/ui/badge.tsx";
import type { Setting } from "#lib/issuer/settings/setting.ts";
import { SettingButtons } from "../setting-buttons.tsx";
import { useFrozen } from "../use-frozen.ts";

/** A value that is in force, and until freezing the way to undo it. */
export function InUse({ undo, children }: { undo?: Setting; children: ReactNode }): ReactNode {
  const frozen = useFrozen();
  return (
    <div className="flex flex-wrap items-center justify-between gap-2 text-sm">
      <p className="flex min-w-0 items-center gap-2">
        <span className="shrink-0">
          <Badge tone="accent">In use</Badge>
        </span>
        <span className="line-clamp-3">{children}</span>
      </p>
      {undo && !frozen && <SettingButtons setting={undo} />}
    </div>
  );
}
