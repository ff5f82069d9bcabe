import { wholeNumber } from "#lib/site/api/parameters.ts";
import { readStatus } from "#lib/site/index/read-status.ts";
import { Reply } from "./reply.ts";
import { type Route, route } from "./route.ts";

const maxBlocksBehind = wholeNumber(0, 1_000_000).default(10);

export const siteRoutes: Route[] = [
  route("/status", {}, readStatus),
  route("/health", { maxBlocksBehind }, (query) => checkHealth(query.maxBlocksBehind)),
];

async function checkHealth(mostBehind: number): Promise<Reply> {
  const { chainBlock, indexedBlock } = await readStatus();
  const unwell = (state: string, error: string, blocksBehind: number | null = null) =>
    Reply.json({ state, blocksBehind, error }, 503);

  if (chainBlock === null) return unwell("chain-down", "The chain's RPC endpoint isn't answering.");
  if (indexedBlock === null) return unwell("index-down", "The index is down, or being built.");
  const blocksBehind = Math.max(0, chainBlock - indexedBlock);
  if (blocksBehind > mostBehind) {
    return unwell("behind", "The index is behind the chain.", blocksBehind);
  }
  return Reply.json({ state: "ok", blocksBehind });
}
