import { NO_PASSKEYS_HERE } from "#lib/holder/passkeys/prompt-errors.ts";

export interface Obstacle {
  sentence: string;
  /** The same page, at an address that passkeys take. */
  betterUrl?: string;
}

const IP_ADDRESS = /^([\d.]+|\[.*\])$/;
const LOOPBACK = ["127.0.0.1", "[::1]"];

/** Why no passkey can work on this page, if that is plain before any prompt. */
export function findObstacle(): Obstacle | undefined {
  const url = new URL(location.href);
  if (LOOPBACK.includes(url.hostname)) {
    url.hostname = "localhost";
    return { sentence: "Passkeys don't work at an IP address.", betterUrl: url.href };
  }
  if (IP_ADDRESS.test(url.hostname) || !isSecureContext) {
    const fault = IP_ADDRESS.test(url.hostname) ? "an IP address" : "a plain HTTP address";
    const cure = "Ask whoever runs this site for its https:// address, with a domain name.";
    return { sentence: `Passkeys don't work at ${fault}. ${cure}` };
  }
  return window.PublicKeyCredential && navigator.credentials
    ? undefined
    : { sentence: NO_PASSKEYS_HERE };
}
