"use client";

import type { ChangeEvent, ReactNode } from "react";
import { Details } from "#components/ui/details.tsx";
import { TextField } from "#components/ui/field.tsx";
import { parseRule, type RuleFields } from "#lib/holder/door/parse-rule.ts";
import { describeRule } from "#lib/holder/sign-in/rule.ts";

interface RulePanelProps {
  fields: RuleFields;
  onChange: (fields: RuleFields) => void;
}

export function RulePanel({ fields, onChange }: RulePanelProps): ReactNode {
  const { rule, problems } = parseRule(fields);
  const field = (name: keyof RuleFields) => ({
    value: fields[name],
    problem: problems[name],
    onChange: ({ target }: ChangeEvent<HTMLInputElement>) =>
      onChange({ ...fields, [name]: target.value }),
  });
  return (
    <section aria-label="Rule" className="grid grid-cols-1 gap-2">
      <p className="text-lg font-medium">
        {rule ? `Lets in any ${describeRule(rule)}.` : "The rule has a mistake."}
      </p>
      <Details summary="Change the rule">
        <TextField
          label="Card name"
          hint="Exactly as on the card, capitals too. Leave it empty for any."
          autoCapitalize="none"
          {...field("name")}
        />
        <div className="grid grid-cols-2 gap-3">
          <TextField label="Level, at least" inputMode="numeric" {...field("minLevel")} />
          <TextField label="Days held, at least" inputMode="numeric" {...field("minDays")} />
        </div>
      </Details>
    </section>
  );
}
