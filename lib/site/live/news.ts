export type Trouble = "site-down" | "chain-down" | "index-down" | "index-behind";

/** What a page is told when it is rendered, and then while it is open. */
export interface News {
  /** The chain's "now" in Unix seconds. Zero until the chain has answered. */
  time: number;
  trouble?: Trouble;
  /** The whole site's version. With it, a page that reconnects learns whether it missed anything. */
  version: string;
  /** Something on the page has changed. */
  isStale?: boolean;
}

/** A stream of server-sent events, for `?topic=` and `&since=`, a version of the site. */
export const NEWS_PATH = "/api/news";

/** How the app's process hands the layout the news from before anything was read for the page. */
export const NEWS_HEADER = "x-keepsake-news";

/** A stream is never silent for longer, so that proxies keep it open and a page can tell a dead one. */
export const HEARTBEAT_MS = 20_000;
