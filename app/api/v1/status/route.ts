import { apiRoute } from "#lib/api/route.ts";
import { readStatus } from "#lib/index/read-status.ts";

export const GET = apiRoute({}, readStatus);
