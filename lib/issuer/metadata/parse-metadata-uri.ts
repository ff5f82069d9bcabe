import { parseUrl } from "#lib/collection/designs/parse-design.ts";
import { UserError } from "#lib/base/user-error.ts";

const SCHEMES = ["https", "http", "ipfs", "ar"];

export function parseBaseUri(text: string): string {
  const uri = parseUrl(text, SCHEMES);
  if (uri === "") throw new UserError("Enter a URI.");
  return uri;
}

/** A card's own URI may also hold its metadata. */
export function parseCardUri(text: string): string {
  return /^\s*data:application\/json[;,]/.test(text) ? text.trim() : parseBaseUri(text);
}
