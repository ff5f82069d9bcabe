import { liveSite } from "../live/server.ts";
import { readSiteSettings } from "../settings.ts";
import { createIndexClient, type IndexClient, postWithFetch } from "./client.ts";

let client: IndexClient | undefined;

/**
 * This site's index, for pages. It holds only the collections that the site shows. A page goes on
 * without a list that fails, so each failure puts the pages that are kept in doubt.
 */
export function serverIndex(): IndexClient {
  return (client ??= createIndexClient(readSiteSettings().indexUrl, async (url, json) => {
    let isAnswered = false;
    try {
      const answer = await postWithFetch(url, json);
      isAnswered = (answer.status ?? 500) < 500;
      return answer;
    } finally {
      if (!isAnswered) liveSite().watch.doubt();
    }
  }));
}
