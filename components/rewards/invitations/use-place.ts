import type { Address } from "viem";
import { useSite } from "#components/site/site-context.tsx";
import { type Place, placeOf } from "#lib/rewards/invitations/place.ts";

/** Undefined on a site that lacks the contract. */
export function usePlace(collection: Address): Place | undefined {
  const { deployment } = useSite();
  return deployment.invitations && placeOf(deployment, collection);
}
