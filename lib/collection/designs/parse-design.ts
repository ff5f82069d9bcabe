import { COLLECTION_LIMITS as LIMITS } from "#lib/base/limits.ts";
import { UserError } from "#lib/base/user-error.ts";
import { formatNumber } from "#lib/base/format/count.ts";
import type { Trait } from "./design.ts";

/** Every card has these attributes already, and a second one would contradict the chain. */
const BUILT_IN_TRAITS = ["level", "held since"];

export function parseDescription(text: string): string {
  return parseText("The description", text, LIMITS.descriptionBytes);
}

/** An `https`, `ipfs` or `ar` URL, or nothing. */
export function parseImageUrl(text: string): string {
  return parseUrl(parseText("The URL", text, LIMITS.imageUrlBytes), ["https", "ipfs", "ar"]);
}

/** Leaves out traits that are wholly blank. */
export function parseTraits(typed: readonly Trait[]): Trait[] {
  const traits = typed.filter(({ name, value }) => (name + value).trim() !== "").map(parseTrait);
  if (traits.length > LIMITS.traits) {
    throw new UserError(`There are ${traits.length} traits, and ${LIMITS.traits} is the most.`);
  }
  return traits;
}

/** Changes nothing but the case of the scheme, because content ids are case-sensitive. */
export function parseUrl(text: string, schemes: string[]): string {
  const url = text.trim().replace(/^[a-z]+:/i, (scheme) => scheme.toLowerCase());
  if (url === "") return url;

  const prefixes = schemes.map((scheme) => `${scheme}://`);
  if (!prefixes.some((prefix) => url.startsWith(prefix))) {
    const choices = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(prefixes);
    throw new UserError(`The URL must begin with ${choices}.`);
  }
  if (/\s/.test(url)) throw new UserError("A URL can't contain a space. Write %20 in its place.");
  if (!URL.canParse(url) || new URL(url).host === "") {
    throw new UserError("This URL is not complete. Copy it again.");
  }
  return url;
}

function parseTrait(typed: Trait): Trait {
  const name = parseText("A trait's name", typed.name, LIMITS.traitNameBytes);
  const value = parseText(`The value of “${name}”`, typed.value, LIMITS.traitValueBytes);
  if (name === "") throw new UserError(`The trait with the value “${value}” needs a name.`);
  if (value === "") throw new UserError(`The trait “${name}” needs a value.`);
  if (BUILT_IN_TRAITS.includes(name.toLowerCase())) {
    throw new UserError(`Every card has “${name}” already. Give this trait another name.`);
  }
  return { name, value };
}

function parseText(subject: string, typed: string, limit: number): string {
  const text = typed.trim();
  const { length } = new TextEncoder().encode(text);
  if (length > limit) {
    throw new UserError(
      `${subject} takes ${formatNumber(length)} bytes, and ${formatNumber(limit)} is the most.`,
    );
  }
  return text;
}
