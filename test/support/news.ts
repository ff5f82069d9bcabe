import { EventEmitter, once } from "node:events";
import { get, type IncomingMessage } from "node:http";
import { createInterface } from "node:readline";
import { NEWS_PATH, type News } from "#lib/site/live/news.ts";

/** Only a bound on a hang. */
const PATIENCE_MS = 120_000;

export interface NewsStream extends Disposable {
  /** What it was told on connecting. */
  first: News;
  /** How often it has been told of a change since then. */
  timesStale(): number;
  /** Resolves once that is `times`, to when it last was told. */
  untilStale(times?: number): Promise<number>;
}

/** Listens as an open page does. */
export async function openNews(appUrl: string, topic: string, since = ""): Promise<NewsStream> {
  const request = get(`${appUrl}${NEWS_PATH}?${new URLSearchParams({ topic, since })}`);
  const [response] = (await once(request, "response")) as [IncomingMessage];
  if (response.statusCode !== 200) throw new Error(`The news answered ${response.statusCode}.`);

  const heard: (News & { at: number })[] = [];
  const events = new EventEmitter();
  const next = () => once(events, "news", { signal: AbortSignal.timeout(PATIENCE_MS) });
  createInterface(response)
    .on("error", () => undefined)
    .on("line", (line) => {
      if (!line) return;
      heard.push({ ...JSON.parse(line.replace("data: ", "")), at: performance.now() });
      events.emit("news");
    });
  await next();

  const changes = () => heard.slice(1).filter(({ isStale }) => isStale);
  return {
    first: heard[0] as News,
    timesStale: () => changes().length,
    async untilStale(times = 1) {
      while (changes().length < times) await next();
      return changes().at(-1)?.at ?? NaN;
    },
    [Symbol.dispose]: () => void request.destroy(),
  };
}
