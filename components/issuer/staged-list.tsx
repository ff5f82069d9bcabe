"use client";

import { X } from "lucide-react";
import type { ReactNode } from "react";
import { transact } from "#components/chain/transactions/transact.ts";
import { Button } from "#components/ui/button.tsx";
import { planSaveTogether } from "#lib/issuer/settings/save-together.ts";
import { countOf } from "#lib/base/format/count.ts";
import { useConsole } from "./console-context.tsx";
import { useStaged } from "./use-staged.ts";

/** The settings put off with "Save later". It stays in view while the page scrolls. */
export function StagedList(): ReactNode {
  const { collection, isConnected } = useConsole();
  const { settings, remove } = useStaged();
  if (settings.length === 0) return null;

  async function save(): Promise<void> {
    const { status } = await transact(planSaveTogether(collection, settings));
    if (status === "done") remove(settings);
  }

  return (
    <section
      aria-label="Changes to save"
      className="sticky bottom-3 z-10 grid grid-cols-1 gap-2 rounded-2xl border border-accent bg-surface px-5 py-3 shadow-card print:hidden"
    >
      <div className="flex flex-wrap items-center justify-between gap-2">
        <p role="status" className="text-sm font-medium">
          {countOf(settings.length, "change")} not saved yet
        </p>
        <Button variant="primary" size="small" disabled={!isConnected} onClick={save}>
          Save in one transaction
        </Button>
      </div>
      <ul className="max-h-28 overflow-y-auto text-sm text-muted">
        {settings.map((setting) => (
          <li key={setting.key} className="flex items-center justify-between gap-2 pr-1">
            <bdi>{setting.title}</bdi>
            <Button
              variant="quiet"
              size="small"
              aria-label={`Discard: ${setting.title}`}
              className="-outline-offset-2"
              onClick={() => remove([setting])}
            >
              <X />
            </Button>
          </li>
        ))}
      </ul>
    </section>
  );
}
