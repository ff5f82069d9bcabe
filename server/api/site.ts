import { wholeNumber } from "#lib/site/api/parameters.ts";
import { readStatus } from "#lib/site/index/read-status.ts";
import { health, illHealth, status } from "./answers/site.ts";
import { checkHealth } from "./health.ts";
import { type Route, route } from "./route.ts";

const maxBlocksBehind = wholeNumber(0, 1_000_000)
  .default(10)
  .describe("An index that is further behind is not well.");

export const siteRoutes: Route[] = [
  route(
    {
      name: "getStatus",
      path: "/status",
      summary: "How far the chain and the index are",
      parameters: {},
      answer: status,
      unavailable: "never",
    },
    readStatus,
  ),
  route(
    {
      name: "getHealth",
      path: "/health",
      summary: "Whether the site is well, for a monitor",
      parameters: { maxBlocksBehind },
      answer: health,
      unavailable: illHealth,
    },
    (query) => checkHealth(query.maxBlocksBehind),
  ),
];
