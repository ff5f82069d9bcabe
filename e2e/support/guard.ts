import type { BrowserContext } from "@playwright/test";

export interface Guard {
  /** Lets console errors pass that match in their text or in the URL that they are about. */
  allowConsoleError(pattern: RegExp): void;
  /** Lets matching requests to other hosts pass unreported. They are still never sent. */
  allowOutsideRequest(pattern: RegExp): void;
  /** Watches a further context, such as one made with `browser.newContext()`. */
  watch(context: BrowserContext): void;
  problems(): string[];
}

/** A passkey can belong to the name, and not to the number. */
export const OWN_HOSTS = ["127.0.0.1", "localhost"];

const isOutside = ({ protocol, hostname }: URL): boolean =>
  /^(http|ws)s?:$/.test(protocol) && !OWN_HOSTS.includes(hostname);

/** Collects console errors, uncaught exceptions and requests that leave this machine. */
export function createGuard(): Guard {
  const errors = { seen: [] as string[], allowed: [] as RegExp[] };
  const requests = { seen: [] as string[], allowed: [] as RegExp[] };
  const unexpected = ({ seen, allowed }: typeof errors): string[] =>
    seen.filter((text) => !allowed.some((pattern) => pattern.test(text)));

  return {
    allowConsoleError: (pattern) => void errors.allowed.push(pattern),
    allowOutsideRequest(pattern) {
      requests.allowed.push(pattern);
      // The browser reports the blocked request as an error of its own.
      errors.allowed.push(pattern);
    },
    watch(context) {
      context.on("console", (message) => {
        if (message.type() !== "error") return;
        errors.seen.push(`${message.text()} (${message.location().url})`);
      });
      context.on("weberror", (event) => errors.seen.push(`${event.error().stack}`));
      context.on("request", (request) => {
        if (isOutside(new URL(request.url()))) requests.seen.push(request.url());
      });
      context.on("page", (page) => {
        page.on("websocket", (socket) => {
          if (isOutside(new URL(socket.url()))) requests.seen.push(socket.url());
        });
      });
    },
    problems: () => [
      ...unexpected(errors).map((text) => `Console error: ${text}`),
      ...unexpected(requests).map((url) => `Outside request: ${url}`),
    ],
  };
}
