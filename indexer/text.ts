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

/**
 * Each run of three characters, hashed. A name can contain a search only if it has all of the
 * search's trigrams, which a plain GIN index finds without a database extension.
 */
export function trigramsOf(folded: string): number[] {
  const trigrams = new Set<number>();
  for (let start = 0; start + 3 <= folded.length; start++) {
    const at = (offset: number) => folded.charCodeAt(start + offset);
    trigrams.add(((at(0) << 20) ^ (at(1) << 10) ^ at(2)) & 0x7fffffff);
  }
  return [...trigrams];
}
