import type { ServerResponse } from "node:http";
import { inChunks } from "#lib/base/in-chunks.ts";
import { pause } from "#lib/base/pause.ts";
import { HEARTBEAT_MS, type News } from "#lib/site/live/news.ts";
import type { SiteWatch, View } from "#lib/site/live/site-watch.ts";
import type { Topic } from "#lib/site/live/topics.ts";

/** Between two looks at the index. They cost the endpoint nothing. */
const LOOK_MS = 40;
/** A tab's own clock runs on, and is set only when it is out by more. */
const CLOCK_TOLERANCE_SECONDS = 2;
/** Every page's request waits behind the index's answer, so a crowd's topics are asked for in parts. */
const TOPICS_FOR_EACH_LOOK = 200;

interface Tab {
  stream: ServerResponse;
  topic: Topic;
  /** The site's version when the topic was last looked at, and the topic's then. */
  checked: string;
  shown?: string;
  told?: News & { at: number };
}

interface TabsPace {
  /** Between two looks while the index is no help, and each has the chain asked. */
  withoutIndexMs: number;
  /** The least time between two refreshes of a tab, so that a busy collection doesn't flicker. */
  restMs: number;
}

export const TABS_PACE: Record<"local" | "remote", TabsPace> = {
  local: { withoutIndexMs: 300, restMs: 300 },
  remote: { withoutIndexMs: 3000, restMs: 2000 },
};

/** Tells each open page when what it shows has changed, over server-sent events. */
export class OpenTabs {
  readonly #watch: Pick<SiteWatch, "look">;
  readonly #pace: TabsPace;
  readonly #tabs = new Set<Tab>();
  #isFollowing = false;

  constructor(watch: Pick<SiteWatch, "look">, pace: TabsPace) {
    this.#watch = watch;
    this.#pace = pace;
  }

  get size(): number {
    return this.#tabs.size;
  }

  /** `since` is the site's version when the page was rendered. */
  add(stream: ServerResponse, topic: Topic, since: string): void {
    const tab = { stream, topic, checked: since };
    stream.writeHead(200, {
      "content-type": "text/event-stream",
      "cache-control": "no-store, no-transform",
      // Or nginx would hold the events back.
      "x-accel-buffering": "no",
    });
    this.#tabs.add(tab);
    stream.on("close", () => this.#tabs.delete(tab));
    if (!this.#isFollowing) void this.#follow();
  }

  async #follow(): Promise<void> {
    this.#isFollowing = true;
    while (this.#tabs.size > 0) {
      const { isByIndex } = await this.#tellNews();
      await pause(isByIndex ? LOOK_MS : this.#pace.withoutIndexMs);
    }
    this.#isFollowing = false;
  }

  async #tellNews(): Promise<View> {
    let view = await this.#watch.look();
    // A refresh during an outage would put an error in place of what is on screen.
    const due = [...this.#tabs].filter(
      (tab) => view.trouble !== "chain-down" && this.#isDue(tab, view),
    );
    const byTopic = [...Map.groupBy(due, ({ topic }) => topic)];
    for (const part of inChunks(byTopic, TOPICS_FOR_EACH_LOOK)) {
      view = await this.#watch.look(part.map(([topic]) => topic));
      for (const tab of part.flatMap(([, tabs]) => tabs)) {
        if (check(tab, view)) tell(tab, view, true);
      }
    }

    for (const tab of this.#tabs) {
      // A new tab's first news says whether it is stale, so it waits for its check.
      const isReady = tab.shown !== undefined || view.trouble === "chain-down";
      if (isReady && isNews(tab, view)) tell(tab, view, false);
    }
    return view;
  }

  #isDue({ checked, shown, told }: Tab, { version }: View): boolean {
    if (told?.isStale && performance.now() - told.at < this.#pace.restMs) return false;
    return shown === undefined || checked !== version;
  }
}

/** Whether the tab is out of date. For a new one, only the whole site's version can tell. */
function check(tab: Tab, view: View): boolean {
  const version = view.pageVersionOf(tab.topic);
  const isStale = tab.shown === undefined ? tab.checked !== view.version : tab.shown !== version;
  [tab.checked, tab.shown] = [view.version, version];
  return isStale;
}

function isNews({ told }: Tab, { time, trouble }: View): boolean {
  if (!told || told.trouble !== trouble) return true;
  const silence = performance.now() - told.at;
  const drift = time && Math.abs(told.time + silence / 1000 - time);
  return silence >= HEARTBEAT_MS || drift > CLOCK_TOLERANCE_SECONDS;
}

function tell(tab: Tab, { time, trouble }: View, isStale: boolean): void {
  const news: News = { time, trouble, version: tab.checked, isStale };
  tab.told = { ...news, at: performance.now() };
  if (tab.stream.destroyed) return;
  // One that reads nothing would have its news pile up in memory.
  if (!tab.stream.write(`data: ${JSON.stringify(news)}\n\n`)) tab.stream.destroy();
}
