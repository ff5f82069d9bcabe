import type { UseQueryResult } from "@tanstack/react-query";
import { useChainRead } from "#components/chain/use-chain-read.ts";
import type { Place } from "#lib/rewards/invitations/place.ts";
import {
  type Ground,
  type Mailing,
  readGround,
  readMailings,
} from "#lib/rewards/invitations/read-mailings.ts";

export function useMailings(place: Place): UseQueryResult<[Mailing[], Ground]> {
  return useChainRead(["mailings", place.collection], (client) =>
    Promise.all([readMailings(client, place), readGround(client, place)]),
  );
}

/** Changes with any claim, activation or handover. A long file is read again only then. */
export function useMailingsVersion(place: Place): string | undefined {
  const { data, error } = useMailings(place);
  if (!data) return error ? "unknown" : undefined;
  const [mailings, { owner, hasMinterRole }] = data;
  return JSON.stringify([
    owner,
    hasMinterRole,
    mailings.map(({ claimed, isWithdrawn }) => [claimed, isWithdrawn]),
  ]);
}
