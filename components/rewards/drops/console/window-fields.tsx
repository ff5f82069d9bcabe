"use client";

import type { ReactNode } from "react";
import { type Input, useInput } from "#components/issuer/use-input.ts";
import { TextField } from "#components/ui/field.tsx";
import { NEVER } from "#lib/rewards/drops/drop.ts";
import { parseLocalTime } from "#lib/rewards/parse-inputs.ts";

export const PAIR = "grid grid-cols-1 gap-4 sm:grid-cols-2";

type WindowInputs = Record<"opensAt" | "closesAt", Input<number>>;

export function orIfEmpty(
  fallback: number,
  parse: (text: string) => number,
): (text: string) => number {
  return (text) => (text.trim() === "" ? fallback : parse(text));
}

export function useWindow(): WindowInputs {
  const opensAt = useInput(orIfEmpty(0, parseLocalTime));
  const closesAt = useInput(orIfEmpty(NEVER, parseLocalTime));
  return { opensAt, closesAt };
}

export function WindowFields({ opensAt, closesAt }: WindowInputs): ReactNode {
  return (
    <div className={PAIR}>
      <TextField
        type="datetime-local"
        label="Opens"
        hint="Your local time. Empty for at once."
        {...opensAt.field}
      />
      <TextField type="datetime-local" label="Ends" hint="Empty for no end." {...closesAt.field} />
    </div>
  );
}
