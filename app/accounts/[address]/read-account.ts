import { type Address, getAddress } from "viem";

export type AccountParams = Promise<{ address: string }>;

/** The account in the page's path. A malformed one never gets past proxy.ts. */
export async function readAccount(params: AccountParams): Promise<Address> {
  return getAddress((await params).address.toLowerCase());
}
