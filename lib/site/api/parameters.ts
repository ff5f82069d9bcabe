import { getAddress } from "viem";
import { z } from "zod";
import { isTokenId } from "#lib/base/token-id.ts";
import { COLLECTION_LIMITS } from "#lib/base/limits.ts";
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from "../index/types.ts";
import { ApiError } from "./errors.ts";

const MOST_DAYS = 100_000;

/**
 * Any letter case will do here: programs change it, and don't mistype. The pattern goes into the
 * OpenAPI document, where it can have no flags.
 */
export const address = z
  .string()
  .regex(/^0[xX][0-9a-fA-F]{40}$/, "must be an address: 0x and 40 hexadecimal digits")
  .transform((text) => getAddress(text.toLowerCase()));

export const tokenId = z
  .string()
  .refine(isTokenId, "must be a card's id in decimal digits")
  .meta({ pattern: "^\\d+$" });

function numberBetween(
  least: number,
  most: number,
  digits: RegExp,
  kind: "number" | "whole number",
) {
  const problem = `must be a ${kind} from ${least} to ${most}`;
  // A query holds only text, which OpenAPI describes by what it stands for.
  const type = kind === "number" ? "number" : "integer";
  return z
    .string(problem)
    .regex(digits, problem)
    .transform(Number)
    .pipe(z.number(problem).min(least, problem).max(most, problem))
    .meta({ type, minimum: least, maximum: most, pattern: undefined });
}

export function wholeNumber(least: number, most: number): z.ZodType<number, string> {
  return numberBetween(least, most, /^\d+$/, "whole number");
}

export const days = numberBetween(0, MOST_DAYS, /^\d+(\.\d+)?$/, "number");
export const level = wholeNumber(1, COLLECTION_LIMITS.level);

export const cardName = z
  .string()
  .max(COLLECTION_LIMITS.nameBytes, "is longer than any card's name");

export function oneOf<const Choice extends string>(choices: readonly Choice[]): z.ZodType<Choice> {
  return z.enum(choices, `must be one of ${choices.join(", ")}`);
}

export const paging = {
  limit: wholeNumber(1, MAX_PAGE_SIZE)
    .default(DEFAULT_PAGE_SIZE)
    .describe("The most items in a page."),
  cursor: z.string().optional().describe("A `nextCursor` or `previousCursor` of the same list."),
};

/** An empty parameter is one that was left out, as in a form that was partly filled in. */
export function parseParameters<Shape extends z.ZodRawShape>(
  schema: z.ZodObject<Shape>,
  given: Record<string, unknown>,
): z.output<z.ZodObject<Shape>> {
  const filledIn = Object.entries(given).filter(([, value]) => value !== "");
  const { data, error } = schema.safeParse(Object.fromEntries(filledIn));
  if (error) throw badRequest(error);
  return data;
}

/** A schema's messages go on from a field's name: "limit" and "must be a whole number". */
export function badRequest({ issues }: z.ZodError): ApiError {
  const problems = issues.map(({ path, message }) => `${path.join(".") || "The body"} ${message}.`);
  return new ApiError(400, problems.join(" "));
}
