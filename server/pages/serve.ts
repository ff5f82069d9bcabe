import { NEWS_HEADER, type News } from "#lib/site/live/news.ts";
import type { SiteWatch } from "#lib/site/live/site-watch.ts";
import { topicOfPage } from "#lib/site/live/topics.ts";
import { endCompressed } from "../compress.ts";
import { KeptPages } from "./kept-pages.ts";
import { renderInMemory, type Serve } from "./render-in-memory.ts";

/** Those that show nothing but their topic. The console and the approvals read other contracts too. */
const KEPT_PAGE =
  /^\/((accounts|invite)\/0x\w+|collections\/0x\w+(\/holders|\/(cards|drops|packs)\/\d+)?)?$/;
/** What Next serves besides pages. */
const NO_PAGE = /^\/(_next|api)\/|\/image$|\.\w+$/;

/** A shared link's tags name the host, and Next's router says which parts of a page it has. */
const SHAPING_HEADER = /^(host|x-forwarded-(host|proto)|rsc|next-url|next-router-[\w-]+)$/;
const HOP_HEADER = /^(connection|content-length|date|keep-alive|transfer-encoding)$/;

/** Stands before Next: gives each page the news, and answers for the public ones that are kept. */
export function servePages(next: Serve, watch: SiteWatch, { keeps }: { keeps: boolean }): Serve {
  const pages = new KeptPages(renderInMemory(next));

  return async (request, response) => {
    const { method, url = "/" } = request;
    const [path = ""] = url.split("?");
    if (NO_PAGE.test(path)) {
      // Or a visitor could put news of their own into the page for a missing file.
      request.headers[NEWS_HEADER] = "";
      return next(request, response);
    }

    const topic = topicOfPage(path);
    const { time, trouble, version, pageVersionOf } = await watch.look([topic]);
    const news = { [NEWS_HEADER]: JSON.stringify({ time, trouble, version } satisfies News) };
    if (!keeps || method !== "GET" || !KEPT_PAGE.test(path)) {
      Object.assign(request.headers, news);
      return next(request, response);
    }

    const shaping = Object.fromEntries(
      Object.entries(request.headers).filter(([name]) => SHAPING_HEADER.test(name)),
    );
    const page = await pages.get(
      { path: url, headers: shaping, version: pageVersionOf(topic) },
      news,
    );
    response.statusCode = page.status;
    for (const [name, value] of Object.entries(page.headers)) {
      if (value && !HOP_HEADER.test(name)) response.setHeader(name, value);
    }
    endCompressed(page.body, request, response);
  };
}
