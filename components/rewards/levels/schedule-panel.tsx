"use client";

import { Plus, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { chainClient } from "#components/chain/client.ts";
import { ActionForm } from "#components/issuer/action-form.tsx";
import { Button } from "#components/ui/button.tsx";
import { TextField } from "#components/ui/field.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import { parseSteps, type StepText } from "#lib/rewards/levels/parse-steps.ts";
import { isInForce, MAX_STEPS, PAUSES, type Schedule } from "#lib/rewards/levels/schedule.ts";
import { planRemoveSchedule, planSetSchedule } from "#lib/rewards/levels/set-schedule.ts";
import { ApplyLevelsButton } from "./apply-levels-button.tsx";

const SUGGESTION: StepText[] = [
  { level: "2", days: "30" },
  { level: "3", days: "180" },
];

export function SchedulePanel({ schedule }: { schedule: Schedule }): ReactNode {
  const [edited, setEdited] = useState<StepText[]>();
  const isSet = schedule.steps.length > 0;
  const current = schedule.steps.map(({ level, heldFor }) => ({
    level: String(level),
    days: String(heldFor / SECONDS_PER_DAY),
  }));
  const rows = edited ?? (isSet ? current : SUGGESTION);
  const isRemoval = isSet && rows.length === 0;

  return (
    <Panel
      title="Levels that grow"
      intro="A card earns levels by being kept. Anyone can then apply them, and its art changes."
    >
      {!isSet && <Notice>There is no schedule yet. The steps below are a suggestion.</Notice>}
      {isInForce(schedule) && (
        <Notice tone={edited ? "info" : "success"}>
          {edited ? "Your changes are not saved yet." : "This schedule is in force."}
        </Notice>
      )}
      {schedule.pause && <Notice tone="warning">{PAUSES[schedule.pause]}</Notice>}
      <ActionForm
        action={isRemoval ? "Remove the schedule" : "Set the schedule"}
        isDangerous={isRemoval}
        plan={() =>
          isRemoval
            ? planRemoveSchedule(schedule)
            : planSetSchedule(chainClient(), schedule, parseSteps(rows))
        }
        onDone={() => setEdited(undefined)}
      >
        {rows.map((row, index) => (
          <StepFields
            key={index}
            name={`Step ${index + 1}`}
            row={row}
            onChange={(next) => setEdited(rows.with(index, next))}
            onRemove={() => setEdited(rows.toSpliced(index, 1))}
          />
        ))}
        <Button
          size="small"
          className="w-fit"
          disabled={rows.length >= MAX_STEPS}
          onClick={() => setEdited([...rows, { level: "", days: "" }])}
        >
          <Plus /> Add a step
        </Button>
      </ActionForm>
      {isInForce(schedule) && (
        <div className="border-t border-line pt-4">
          <ApplyLevelsButton schedule={schedule}>Apply earned levels</ApplyLevelsButton>
        </div>
      )}
    </Panel>
  );
}

interface StepFieldsProps {
  name: string;
  row: StepText;
  onChange: (row: StepText) => void;
  onRemove: () => void;
}

function StepFields({ name, row, onChange, onRemove }: StepFieldsProps): ReactNode {
  const field = (key: keyof StepText, label: string): ReactNode => (
    <TextField
      label={label}
      inputMode="numeric"
      value={row[key]}
      onChange={(event) => onChange({ ...row, [key]: event.target.value })}
    />
  );
  return (
    <div
      role="group"
      aria-label={name}
      className="grid max-w-md grid-cols-[1fr_1fr_auto] items-end gap-3"
    >
      {field("level", "Level")}
      {field("days", "After days held")}
      <Button variant="quiet" aria-label={`Remove ${name.toLowerCase()}`} onClick={onRemove}>
        <X />
      </Button>
    </div>
  );
}
