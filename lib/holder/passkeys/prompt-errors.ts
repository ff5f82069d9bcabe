import { UserError } from "#lib/base/user-error.ts";

/** To keep the member's passkeys private, browsers don't say which of these it was. */
export class PromptCancelledError extends UserError {
  override name = "PromptCancelledError";

  constructor() {
    super(
      "The passkey prompt was closed, or couldn't open, so nothing has changed. Try again. If this " +
        "page is inside a mail or chat app, open it in your browser first.",
    );
  }
}

export const NO_PASSKEYS_HERE =
  "This browser can't use passkeys, as is usual inside a mail or chat app. Open this page in " +
  "Safari, Chrome or Firefox.";

const SENTENCES: Record<string, string> = {
  ConstraintError:
    "This device can't keep a passkey. Turn on its screen lock and try again, or use another one.",
  NotSupportedError: NO_PASSKEYS_HERE,
  SecurityError: "The browser refuses passkeys on this site. Its operator should check its HTTPS.",
};

/** Takes what WebAuthn threw, as ox wraps it. */
export function explainPromptFailure(error: Error): never {
  const { name = "" } = (error.cause ?? {}) as { name?: string };
  if (name === "NotAllowedError" || name === "AbortError") throw new PromptCancelledError();
  const sentence = SENTENCES[name] ?? "The passkey didn't work. Try again, or use another browser.";
  throw new UserError(sentence, { cause: error });
}
