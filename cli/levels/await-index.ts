import { pause } from "#lib/base/pause.ts";
import { UserError } from "#lib/base/user-error.ts";
import { apiUrl } from "#lib/site/index/api.ts";
import type { SiteStatus } from "#lib/site/index/types.ts";

const ADVICE = "Run `keepsake start`, or name a site with --app-url.";
const POLL_MS = 500;
const ANSWER_WITHIN_MS = 15_000;

async function askStatus(appUrl: string): Promise<SiteStatus> {
  const signal = AbortSignal.timeout(ANSWER_WITHIN_MS);
  const response = await fetch(apiUrl("/status", {}, appUrl), { signal }).catch(() => {
    throw new UserError(`No site answers at ${appUrl}. ${ADVICE}`);
  });
  const status = (await response.json().catch(() => null)) as SiteStatus | null;
  if (typeof status?.chainId === "number") return status;
  throw new UserError(`What answers at ${appUrl} is not Keepsake. ${ADVICE}`);
}

/** Returns once the site's lists include `block`. Older ones could say that nothing is to do. */
export async function awaitIndex(
  appUrl: string,
  { chainId, block }: { chainId: number; block: number },
  patienceMs = 60_000,
): Promise<void> {
  for (const deadline = Date.now() + patienceMs; ; await pause(POLL_MS)) {
    const status = await askStatus(appUrl);
    if (status.chainId !== chainId) {
      throw new UserError(
        `The site at ${appUrl} is on chain ${status.chainId}, not ${chainId}. Check --app-url and --rpc-url.`,
      );
    }
    if (status.indexedBlock !== null && status.indexedBlock >= block) return;
    if (Date.now() < deadline) continue;
    const trouble = status.indexedBlock === null ? "down, or being built" : "behind the chain";
    throw new UserError(`The index of ${appUrl} is ${trouble}. Try again later.`);
  }
}
