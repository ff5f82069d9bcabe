/** A failure whose message was written for the user, and is shown as it is. */
export class UserError extends Error {
  override name = "UserError";
}
