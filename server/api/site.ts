import { wholeNumber } from "#lib/site/api/parameters.ts";
import { readStatus } from "#lib/site/index/read-status.ts";
import { checkHealth } from "./health.ts";
import { type Route, route } from "./route.ts";

const maxBlocksBehind = wholeNumber(0, 1_000_000).default(10);

export const siteRoutes: Route[] = [
  route("/status", {}, readStatus),
  route("/health", { maxBlocksBehind }, (query) => checkHealth(query.maxBlocksBehind)),
];
