const LONGEST_GRAM = 3;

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
 * Each run of one to three characters, hashed. A name can contain a search only if it has all of
 * the search's grams, which a plain GIN index finds without a database extension.
 */
export function gramsOf(folded: string): number[] {
  const grams = new Set<number>();
  for (let start = 0; start < folded.length; start++) {
    let hash = 0;
    for (let at = start; at < Math.min(start + LONGEST_GRAM, folded.length); at++) {
      hash = ((hash << 10) ^ folded.charCodeAt(at)) & 0x7fffffff;
      grams.add(hash);
    }
  }
  return [...grams];
}
