"use client";

import type { ReactNode } from "react";
import { TextField } from "#components/ui/field.tsx";
import { Panel } from "#components/ui/panel.tsx";
import type { SheetView } from "./sheet-view.ts";
import type { SheetState } from "./use-sheet.ts";

interface SnapshotPanelProps {
  title: string;
  sheet: SheetState;
  view: SheetView;
}

export function SnapshotPanel({ title, sheet, view }: SnapshotPanelProps): ReactNode {
  const hasProblem = sheet.isCurrent && view.isUnclear && sheet.name.trim() !== "";
  return (
    <Panel
      title={title}
      intro="They are the holders that your filter showed. Each gets one card, however many they hold."
    >
      <TextField
        label="Card name"
        hint="It is printed on each card, and chooses its art."
        problem={hasProblem ? view.problems.shown[0]?.message : undefined}
        dir="auto"
        value={sheet.name}
        onChange={({ target }) => sheet.setName(target.value)}
      />
    </Panel>
  );
}
