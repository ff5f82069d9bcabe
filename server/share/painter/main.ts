/** The painter's process. It answers each poster with a PNG in base64, or with why there is none. */
import { paintPoster, type Poster } from "./poster.ts";

export type Answer = { png: string } | { problem: string };

process.on("message", async (poster: Poster) => {
  const answer: Answer = await paintPoster(poster).then(
    (png) => ({ png }),
    (error: unknown) => ({ problem: String(error) }),
  );
  process.send?.(answer);
});
