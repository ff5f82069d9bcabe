import { readChainHead } from "#lib/chain/clock.ts";
import { createIndexClient, type IndexClient } from "../index/client.ts";
import { serverChain, siteSettings } from "../server.ts";
import { KeptCalls } from "./kept-calls.ts";
import { type Pace, SiteWatch } from "./site-watch.ts";

const PACE: Record<"local" | "remote", Pace> = {
  local: { checkMs: 1000, sharedMs: 0, trustMs: 3000, behindMs: 4000 },
  remote: { checkMs: 10_000, sharedMs: 1000, trustMs: 10_000, behindMs: 20_000 },
};

const KEPT_CALLS_LENGTH = 64_000_000;

interface Live {
  watch: SiteWatch;
  calls: KeptCalls;
}

/** Next bundles copies of this module, and all of them must see the same site as the app's process does. */
const shared = globalThis as { keepsakeLive?: Live };

/** What this process knows of the site's changes. The first call may name a quicker way to the index. */
export function liveSite(index?: IndexClient): Live {
  if (shared.keepsakeLive) return shared.keepsakeLive;
  const watch = new SiteWatch(
    {
      readHead: () => readChainHead(serverChain()),
      readProgress: (topics) =>
        (index ??= createIndexClient(siteSettings().indexUrl)).progress(topics),
    },
    siteSettings().isLocalChain ? PACE.local : PACE.remote,
  );
  return (shared.keepsakeLive = { watch, calls: new KeptCalls(watch, KEPT_CALLS_LENGTH) });
}
