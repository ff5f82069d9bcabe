/** Keeps the pictures asked for last, up to a total length, and draws each only once at a time. */
export class PictureCache {
  readonly #capacity: number;
  readonly #entries = new Map<string, { picture: Promise<string>; length: number }>();
  #length = 0;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  async get(key: string, draw: () => Promise<string>): Promise<string> {
    const known = this.#entries.get(key);
    const entry = known ?? { picture: draw(), length: 0 };
    // A Map keeps its keys in the order they were set, which makes the first the least recent.
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    if (known) return known.picture;

    try {
      const picture = await entry.picture;
      if (this.#entries.get(key) === entry) {
        entry.length = key.length + picture.length;
        this.#length += entry.length;
        this.#evict();
      }
      return picture;
    } catch (error) {
      if (this.#entries.get(key) === entry) this.#entries.delete(key);
      throw error;
    }
  }

  #evict(): void {
    for (const [key, { length }] of this.#entries) {
      if (this.#length <= this.#capacity) return;
      this.#entries.delete(key);
      this.#length -= length;
    }
  }
}
