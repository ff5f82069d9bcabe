import { pause } from "#lib/base/pause.ts";
import { UserError } from "#lib/base/user-error.ts";
import { askStatus } from "../site.ts";

const POLL_MS = 500;

/** Returns once the site's lists include `block`. Older ones could say that nothing is to do. */
export async function awaitIndex(
  appUrl: string,
  { chainId, block }: { chainId: number; block: number },
  patienceMs = 60_000,
): Promise<void> {
  for (const deadline = Date.now() + patienceMs; ; await pause(POLL_MS)) {
    const status = await askStatus(appUrl, chainId);
    if (status.indexedBlock !== null && status.indexedBlock >= block) return;
    if (Date.now() < deadline) continue;
    const trouble = status.indexedBlock === null ? "down, or being built" : "behind the chain";
    throw new UserError(`The index of ${appUrl} is ${trouble}. Try again later.`);
  }
}
