import { readChainHead } from "#lib/chain/clock.ts";
import { serverChain, siteSettings } from "../server.ts";
import { serverIndex } from "./server.ts";
import type { SiteStatus } from "./types.ts";

const PATIENCE_MS = 3000;
/** Every open page polls, and a hosted endpoint charges for each request. */
const SHARED_FOR_MS = 1000;

let shared: { status: Promise<SiteStatus>; until: number } | undefined;

/** How far the chain and the index are. It never fails. */
export function readStatus(): Promise<SiteStatus> {
  if (siteSettings().isLocalChain) return askChainAndIndex();
  if (!shared || shared.until < Date.now()) {
    shared = { status: askChainAndIndex(), until: Date.now() + SHARED_FOR_MS };
  }
  return shared.status;
}

async function askChainAndIndex(): Promise<SiteStatus> {
  const { chainId, factory } = siteSettings().deployment;
  const [head, indexed] = await Promise.all([
    orNull(readChainHead(serverChain())),
    orNull(serverIndex().progress()),
  ]);
  return {
    chainId,
    factory,
    chainBlock: head && head.block,
    chainHash: head && head.hash,
    chainTime: head && head.time,
    indexedBlock: indexed && indexed.block,
    indexVersion: indexed && indexed.version,
  };
}

function orNull<Answer>(ask: Promise<Answer>): Promise<Answer | null> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MS, null);
    void ask.then(resolve, () => resolve(null)).finally(() => clearTimeout(timer));
  });
}
