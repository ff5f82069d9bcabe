import { UserError } from "#lib/base/user-error.ts";
import { COLLECTION_LIMITS } from "#lib/base/limits.ts";

function parseText(what: string, maxBytes: number, typed: string): string {
  const text = typed.trim();
  const { length } = new TextEncoder().encode(text);
  if (length === 0) throw new UserError(`Enter a ${what}.`);
  if (length > maxBytes) {
    throw new UserError(`This ${what} takes ${length} bytes, and ${maxBytes} is the most.`);
  }
  return text;
}

export function parseCollectionName(typed: string): string {
  return parseText("name", COLLECTION_LIMITS.nameBytes, typed);
}

export function parseSymbol(typed: string): string {
  return parseText("symbol", COLLECTION_LIMITS.symbolBytes, typed);
}
