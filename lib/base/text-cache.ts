/** Keeps the texts that were used last, up to a total length. */
export class TextCache<Text extends { length: number } = string> {
  readonly #capacity: number;
  // A Map keeps its keys in the order they were set, so the first is the one used longest ago.
  readonly #texts = new Map<string, Text>();
  #length = 0;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  get(key: string): Text | undefined {
    const text = this.#texts.get(key);
    if (text !== undefined) this.set(key, text);
    return text;
  }

  set(key: string, text: Text): void {
    this.#delete(key);
    this.#texts.set(key, text);
    this.#length += key.length + text.length;
    for (const oldest of this.#texts.keys()) {
      if (this.#length <= this.#capacity) return;
      this.#delete(oldest);
    }
  }

  #delete(key: string): void {
    const text = this.#texts.get(key);
    if (text !== undefined) this.#length -= key.length + text.length;
    this.#texts.delete(key);
  }
}
