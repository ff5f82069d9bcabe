import { wholeNumber } from "#lib/api/parameters.ts";
import { apiRoute } from "#lib/api/route.ts";
import { readStatus } from "#lib/index/read-status.ts";

const parameters = { maxBlocksBehind: wholeNumber(0, 1_000_000).default(10) };

export const GET = apiRoute(parameters, async ({ maxBlocksBehind }) => {
  const { chainBlock, indexedBlock } = await readStatus();
  const unwell = (state: string, error: string, blocksBehind: number | null = null) =>
    Response.json({ state, blocksBehind, error }, { status: 503 });

  if (chainBlock === null) return unwell("chain-down", "The chain's RPC endpoint isn't answering.");
  if (indexedBlock === null) return unwell("index-down", "The index is down, or being built.");
  const blocksBehind = Math.max(0, chainBlock - indexedBlock);
  if (blocksBehind > maxBlocksBehind) {
    return unwell("behind", "The index is behind the chain.", blocksBehind);
  }
  return { state: "ok", blocksBehind };
});
