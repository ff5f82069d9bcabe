import type { Address } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import type { Deployment } from "#lib/site/settings.ts";

/** Where invitations count. Every signature names all three. */
export interface Place {
  chainId: number;
  contract: Address;
  collection: Address;
}

export const CONTRACT_MISSING =
  "This site has no invitations contract yet. Its operator adds it by running `keepsake deploy` " +
  "again, and then restarts the site.";

export function placeOf({ chainId, invitations }: Deployment, collection: Address): Place {
  if (!invitations) throw new UserError(CONTRACT_MISSING);
  return { chainId, contract: invitations, collection };
}
