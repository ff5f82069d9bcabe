import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import type { CardMetadata } from "#lib/collection/cards/metadata.ts";
import { fetchOutsideMetadata } from "#lib/collection/cards/outside.ts";

export function useOutsideMetadata(url: string | null): UseQueryResult<CardMetadata> {
  return useQuery({
    queryKey: ["outside-metadata", url],
    queryFn: () => fetchOutsideMetadata(url ?? ""),
    enabled: url !== null,
    staleTime: 60_000,
  });
}
