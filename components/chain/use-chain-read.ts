import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import type { PublicClient } from "viem";
import { currentSite } from "#components/site/site-context.tsx";
import { classifyError } from "#lib/chain/errors/classify.ts";
import type { Topic } from "#lib/site/live/topics.ts";
import { chainClient, sharedClient } from "./client.ts";

const POLL_MS = { local: 500, remote: 5000 };

interface ReadOptions {
  enabled?: boolean;
  /** While the key changes, go on showing the last answer. */
  keepsPrevious?: boolean;
  /** All that the answer hangs on. Visitors then share its calls, which suits no decision. */
  topic?: Topic;
  /** It hangs on what no news is sent of, such as a balance, so it is asked again every few seconds. */
  polls?: boolean;
  /** It is not read again when the page changes. */
  isSettled?: boolean;
}

/** Reads from the chain, and again when the page changes. `key` must hold all that `read` uses. */
export function useChainRead<Data>(
  key: readonly unknown[],
  read: (client: PublicClient) => Promise<Data>,
  { enabled = true, keepsPrevious, topic, polls, isSettled }: ReadOptions = {},
): UseQueryResult<Data> {
  return useQuery({
    queryKey: ["chain", ...key],
    queryFn: () => read(topic ? sharedClient(topic) : chainClient()),
    enabled,
    placeholderData: keepsPrevious ? keepPreviousData : undefined,
    staleTime: isSettled ? "static" : 0,
    // No change may come to bring a read that failed round again.
    refetchInterval: ({ state: { error } }) =>
      (polls || (error !== null && classifyError(error) !== "reverted")) &&
      POLL_MS[currentSite().isLocalChain ? "local" : "remote"],
  });
}
