import { unlessUnavailable } from "#lib/site/index/errors.ts";
import { readStatus } from "#lib/site/index/read-status.ts";
import { sponsorHealth } from "../sponsor/site-sponsor.ts";
import type { Health } from "./answers/site.ts";
import { apiIndex } from "./index-client.ts";
import { Reply } from "./reply.ts";

const TROUBLES = {
  "chain-down": "The chain's RPC endpoint isn't answering.",
  "index-down": "The index is down, or being built.",
  "index-differs": "The index differs from the chain. Restart it, and it will be rebuilt.",
  behind: "The index is behind the chain.",
};

export async function checkHealth(maxBlocksBehind: number): Promise<Health | Reply> {
  // A site whose fee payer has stopped still serves, so that decides no status code.
  const [site, sponsor] = await Promise.all([readHealth(maxBlocksBehind), sponsorHealth()]);
  const health = { ...site, sponsor };
  if (health.state === "ok") return health;
  return Reply.json({ ...health, error: TROUBLES[health.state] }, 503);
}

async function readHealth(maxBlocksBehind: number): Promise<Omit<Health, "sponsor">> {
  const { chainBlock, indexedBlock } = await readStatus();
  const unknown = { blocksBehind: null, comparedBlock: null };
  if (chainBlock === null) return { state: "chain-down", ...unknown };

  const audit = indexedBlock !== null && (await unlessUnavailable(apiIndex().audit()));
  if (!audit) return { state: "index-down", ...unknown };

  const { block: comparedBlock, differences } = audit;
  const figures = { blocksBehind: Math.max(0, chainBlock - indexedBlock), comparedBlock };
  if (differences.length > 0) return { state: "index-differs", ...figures, differences };
  return { state: figures.blocksBehind > maxBlocksBehind ? "behind" : "ok", ...figures };
}
