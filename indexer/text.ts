/** Text from the chain as a JSON string, because PostgreSQL can't store NUL and PGlite drops a BOM. */
export type StoredText = `"${string}"`;

export function storeText(text: string): StoredText {
  return JSON.stringify(text) as StoredText;
}

/** On chain, an empty URI is no URI. */
export function storeUri(uri: string): StoredText | null {
  return uri === "" ? null : storeText(uri);
}

export function loadText(stored: StoredText): string {
  return JSON.parse(stored) as string;
}

/** What a search compares: no letter case, no accents on Latin letters, no control characters. */
export function fold(text: string): string {
  return text
    .toWellFormed()
    .normalize("NFKD")
    .replace(/[\p{Cc}\u0300-\u036f]/gu, "")
    .toLowerCase();
}
