import { TextCache } from "#lib/base/text-cache.ts";
import type { Art, LinkPreview } from "#lib/holder/sharing/link-preview.ts";
import { PaintError, type Painter } from "./painter.ts";

/** About a hundred pictures. */
const CAPACITY = 48_000_000;
const MAX_WAITING = 16;

export class BusyError extends Error {
  override name = "BusyError";
}

/** The pictures of links, each painted once for a version and for all who wait. */
export class Pictures {
  readonly #painter: Pick<Painter, "paint">;
  readonly #painted = new TextCache(CAPACITY);
  readonly #waiting = new Map<string, Promise<string>>();

  constructor(painter: Pick<Painter, "paint">) {
    this.#painter = painter;
  }

  async get(preview: LinkPreview, version: string): Promise<Buffer> {
    const png = this.#painted.get(version) ?? this.#waiting.get(version);
    return Buffer.from(await (png ?? this.#start(preview, version)), "base64");
  }

  #start(preview: LinkPreview, version: string): Promise<string> {
    if (this.#waiting.size >= MAX_WAITING) throw new BusyError();
    const painting = this.#paint(preview)
      .then((png) => {
        this.#painted.set(version, png);
        return png;
      })
      .finally(() => this.#waiting.delete(version));
    this.#waiting.set(version, painting);
    return painting;
  }

  async #paint({ path, caption, art }: LinkPreview): Promise<string> {
    const paint = async (draw: (one: Art) => Promise<string>): Promise<string> =>
      this.#painter.paint({ caption, pictures: await Promise.all(art.map(draw)) });
    try {
      return await paint((one) => one.draw());
    } catch (error) {
      if (!(error instanceof PaintError)) throw error;
      console.error(`Links to ${path} show plain art in place of its own. ${error.message}`);
      return paint((one) => (one.drawPlain ?? one.draw)());
    }
  }
}
