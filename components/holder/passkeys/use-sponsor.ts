import { useQuery } from "@tanstack/react-query";
import { fetchSponsor } from "#lib/site/sponsor/client.ts";
import type { SponsorStatus } from "#lib/site/sponsor/types.ts";

const RETRY_MS = 5000;

/** The fee payer's status, read again when the page changes. Undefined until it is known. */
export function useSponsor(): SponsorStatus | undefined {
  return useQuery({
    queryKey: ["chain", "sponsor"],
    queryFn: () => fetchSponsor(),
    // There is no news of coin that arrives, or of fees that fall.
    refetchInterval: ({ state: { data } }) =>
      data?.state !== "ready" && data?.state !== "off" && RETRY_MS,
  }).data;
}
