const GRAM_BITS = 13;

/**
 * Tells which of many texts may contain a word. Each gram has a row with a bit for each text, so a
 * word is tried on 32 texts at once.
 */
export class Sieve {
  readonly #width: number;
  readonly #rows: Int32Array;

  constructor(texts: string[]) {
    const width = Math.ceil(texts.length / 32);
    const rows = new Int32Array(2 ** GRAM_BITS * width);
    texts.forEach((text, nth) => {
      forEachGram(text, (gram) => {
        const cell = gram * width + (nth >> 5);
        rows[cell] = (rows[cell] ?? 0) | bitOf(nth);
      });
    });
    this.#width = width;
    this.#rows = rows;
  }

  /** The test that it returns is false only for a text without the word. */
  sift(word: string): (nth: number) => boolean {
    const left = new Int32Array(this.#width).fill(~0);
    forEachGram(word, (gram) => {
      for (let cell = 0; cell < left.length; cell++) {
        left[cell] = (left[cell] ?? 0) & (this.#rows[gram * left.length + cell] ?? 0);
      }
    });
    return (nth) => ((left[nth >> 5] ?? 0) & bitOf(nth)) !== 0;
  }
}

const bitOf = (nth: number): number => 1 << (nth & 31);

const hash = (run: number): number => Math.imul(run, 0x9e3779b1) >>> (32 - GRAM_BITS);

/** Each run of two and of three characters, hashed. A text that has a word has all of its grams. */
function forEachGram(text: string, take: (gram: number) => void): void {
  for (let at = 1; at < text.length; at++) {
    const pair = (text.charCodeAt(at - 1) << 10) ^ text.charCodeAt(at);
    take(hash(pair));
    if (at > 1) take(hash((text.charCodeAt(at - 2) << 20) ^ pair));
  }
}
