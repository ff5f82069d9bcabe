import { z } from "zod";
import { cardName, days, level } from "#lib/site/api/parameters.ts";
import type { Rule } from "../sign-in/rule.ts";

/** A rule as it was typed. */
export type RuleFields = Record<keyof Rule, string>;

export const ANY_CARD: RuleFields = { name: "", minLevel: "", minDays: "" };

const schema = z.object({ name: cardName, minLevel: level, minDays: days }).partial();

/** There is no `rule` while a field has a problem. */
export function parseRule(fields: RuleFields): { rule?: Rule; problems: Partial<RuleFields> } {
  const trimmed = Object.entries(fields).map(([field, text]) => [field, text.trim() || undefined]);
  const { data, error } = schema.safeParse(Object.fromEntries(trimmed));
  const problems = error?.issues.map(({ path, message }) => [path[0], `This ${message}.`]);
  return { rule: data, problems: Object.fromEntries(problems ?? []) };
}
