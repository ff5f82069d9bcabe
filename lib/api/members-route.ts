import { serverIndex } from "../index/server.ts";
import type { Role } from "../index/types.ts";
import { found } from "./errors.ts";
import { address, paging } from "./parameters.ts";
import { apiRoute, type Route } from "./route.ts";

export function membersRoute(role: Role): Route {
  return apiRoute({ address, ...paging }, async ({ address: collection, ...query }) =>
    found(await serverIndex().members({ collection, role, ...query }), "collection"),
  );
}
