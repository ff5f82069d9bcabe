import { hideSecrets } from "#lib/base/hide-secrets.ts";

const secretUrls: string[] = [];

/** From now on `redact` hides this URL, and each part of it that could be a key. */
export function keepSecret(url: string): void {
  secretUrls.push(url);
}

export function redact(text: string): string {
  return hideSecrets(text, secretUrls, "[hidden]");
}
