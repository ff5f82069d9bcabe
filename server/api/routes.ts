import { accountRoutes } from "./accounts.ts";
import { checkRoutes } from "./check.ts";
import { collectionRoutes } from "./collections.ts";
import { holderRoutes } from "./holders.ts";
import { packRoutes } from "./packs.ts";
import { rewardRoutes } from "./rewards.ts";
import type { Route } from "./route.ts";
import { siteRoutes } from "./site.ts";

/** Everything under `/api/v1`, but for the document that describes it. */
export const ROUTES: Route[] = [
  ...siteRoutes,
  ...collectionRoutes,
  ...holderRoutes,
  ...checkRoutes,
  ...accountRoutes,
  ...packRoutes,
  ...rewardRoutes,
];
