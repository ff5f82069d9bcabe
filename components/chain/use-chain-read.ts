import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import type { PublicClient } from "viem";
import { chainClient } from "./client.ts";

interface ReadOptions {
  enabled?: boolean;
  /** While the key changes, go on showing the last answer. */
  keepsPrevious?: boolean;
}

/** Reads from the chain, and again at every new block. `key` must hold all that `read` uses. */
export function useChainRead<Data>(
  key: readonly unknown[],
  read: (client: PublicClient) => Promise<Data>,
  { enabled = true, keepsPrevious = false }: ReadOptions = {},
): UseQueryResult<Data> {
  return useQuery({
    queryKey: ["chain", ...key],
    queryFn: () => read(chainClient()),
    enabled,
    placeholderData: keepsPrevious ? keepPreviousData : undefined,
  });
}
