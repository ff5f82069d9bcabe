"use client";

import { Plus, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "#components/ui/button.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { COLLECTION_LIMITS } from "#lib/base/limits.ts";
import type { Trait } from "#lib/collection/designs/design.ts";
import { parseTraits } from "#lib/collection/designs/parse-design.ts";
import { attempt, type Checkable } from "../use-input.ts";

interface TraitsInput extends Checkable<readonly Trait[]> {
  rows: readonly Trait[];
  setRows: (rows: readonly Trait[]) => void;
  problem: string | undefined;
}

export function useTraits(saved: readonly Trait[]): TraitsInput {
  const [rows, setRows] = useState(saved);
  const [isChecked, setChecked] = useState(false);
  const { value, problem } = attempt(() => parseTraits(rows));
  return {
    rows,
    setRows,
    problem: isChecked ? problem : undefined,
    check: () => {
      setChecked(true);
      return value;
    },
    clear: () => setRows(saved),
  };
}

export function TraitFields({ input }: { input: TraitsInput }): ReactNode {
  const { rows, setRows, problem } = input;
  const [added, setAdded] = useState<number>();

  return (
    <fieldset className="grid min-w-0 gap-2">
      <legend className="mb-1.5 text-sm font-medium">Traits</legend>
      {rows.map((row, index) => (
        <div key={index} className="flex gap-2">
          {(["name", "value"] as const).map((part) => (
            <input
              key={part}
              aria-label={`Trait ${index + 1} ${part}`}
              placeholder={part === "name" ? "Suit" : "Hearts"}
              className="control min-w-0"
              dir="auto"
              autoFocus={index === added && part === "name"}
              value={row[part]}
              onChange={({ target }) => setRows(rows.with(index, { ...row, [part]: target.value }))}
            />
          ))}
          <Button
            variant="quiet"
            size="small"
            aria-label={`Remove trait ${index + 1}`}
            onClick={() => setRows(rows.toSpliced(index, 1))}
          >
            <X />
          </Button>
        </div>
      ))}
      {problem && <Notice tone="error">{problem}</Notice>}
      <Button
        size="small"
        className="w-fit"
        disabled={rows.length >= COLLECTION_LIMITS.traits}
        onClick={() => {
          setAdded(rows.length);
          setRows([...rows, { name: "", value: "" }]);
        }}
      >
        <Plus /> Add a trait
      </Button>
    </fieldset>
  );
}
