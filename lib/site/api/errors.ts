import { UserError } from "#lib/base/user-error.ts";

export class ApiError extends UserError {
  override name = "ApiError";
  readonly status: 400 | 404 | 413 | 503;

  constructor(status: ApiError["status"], message: string) {
    super(message);
    this.status = status;
  }
}

/** The index answers null for what it does not know. */
export function found<Thing>(thing: Thing | null, what: "collection" | "card"): Thing {
  if (thing === null) throw new ApiError(404, `There is no such ${what} on this site.`);
  return thing;
}
