import { UserError } from "#lib/base/user-error.ts";

/** The index is down, or still reading the chain. This says nothing about what exists. */
export class IndexUnavailableError extends UserError {
  override name = "IndexUnavailableError";

  constructor(options?: ErrorOptions) {
    super("Lists are unavailable, because the index is not answering. Try again shortly.", options);
  }
}

export class BadCursorError extends UserError {
  override name = "BadCursorError";

  constructor() {
    super("This cursor is not one that the list gave out. Start again from its first page.");
  }
}

/** For pages that go on without their lists: undefined when the index is unavailable. */
export async function unlessUnavailable<Answer>(ask: Promise<Answer>): Promise<Answer | undefined> {
  try {
    return await ask;
  } catch (error) {
    if (error instanceof IndexUnavailableError) return undefined;
    throw error;
  }
}
