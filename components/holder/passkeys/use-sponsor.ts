import { useQuery } from "@tanstack/react-query";
import { fetchSponsor } from "#lib/site/sponsor/client.ts";
import type { SponsorStatus } from "#lib/site/sponsor/types.ts";

/** The fee payer's status, read again when the page changes. Undefined until it is known. */
export function useSponsor(): SponsorStatus | undefined {
  return useQuery({ queryKey: ["chain", "sponsor"], queryFn: () => fetchSponsor() }).data;
}
