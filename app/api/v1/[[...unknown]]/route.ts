import { ApiError } from "#lib/api/errors.ts";
import { apiRoute } from "#lib/api/route.ts";

export const GET = apiRoute({}, () => {
  throw new ApiError(404, "The API has no such route.");
});
