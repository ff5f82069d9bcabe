import { HEARTBEAT_MS, NEWS_PATH, type News } from "#lib/site/live/news.ts";
import type { Topic } from "#lib/site/live/topics.ts";

/** Doubled after each failure, and spread so that a crowd doesn't come back in the same instant. */
const FIRST_RETRY_MS = 1000;
const LAST_RETRY_MS = 16_000;

interface Listener {
  /** The site's version as of what is on screen. */
  since: string;
  onNews(news: News): void;
  /** The server hasn't answered twice running. Once is a phone that changed its network. */
  onSilence(): void;
}

/** Listens while the tab is in view: over plain HTTP a browser has only six connections to a site. */
export function listenForNews(topic: Topic, { since, onNews, onSilence }: Listener): () => void {
  let source: EventSource | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let failures = 0;

  function after(milliseconds: number, act: () => void): void {
    clearTimeout(timer);
    timer = setTimeout(act, milliseconds);
  }

  function close(): void {
    clearTimeout(timer);
    source?.close();
  }

  function retry(): void {
    close();
    const wait = Math.min(FIRST_RETRY_MS * 2 ** failures, LAST_RETRY_MS);
    if (++failures > 1) onSilence();
    after(wait * (0.5 + Math.random() / 2), open);
  }

  function open(): void {
    close();
    if (document.hidden) return;
    source = new EventSource(`${NEWS_PATH}?${new URLSearchParams({ topic, since })}`);
    source.onerror = retry;
    source.onmessage = ({ data }: MessageEvent<string>) => {
      const news = JSON.parse(data) as News;
      [since, failures] = [news.version, 0];
      after(2 * HEARTBEAT_MS, retry);
      onNews(news);
    };
    after(2 * HEARTBEAT_MS, retry);
  }

  open();
  document.addEventListener("visibilitychange", open);
  return () => {
    document.removeEventListener("visibilitychange", open);
    close();
  };
}
