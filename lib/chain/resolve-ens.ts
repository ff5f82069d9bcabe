import { createPublicClient, http } from "viem";
import { normalize } from "viem/ens";
import { chainById } from "./chains.ts";
import type { ParsedAddress } from "./parse-address.ts";

function normalized(name: string): string | undefined {
  try {
    return normalize(name);
  } catch {
    return undefined;
  }
}

/** The Ethereum address of an ENS name, or why there is none. */
export async function resolveEns(endpoint: string, typed: string): Promise<ParsedAddress> {
  const name = normalized(typed);
  if (!name) return { problem: "This is neither an address nor a valid ENS name." };

  try {
    const transport = http(endpoint, { retryCount: 1, timeout: 8000 });
    const chain = chainById(await createPublicClient({ transport }).getChainId());
    // An off-chain name would have this server fetch a URL of its owner's choosing.
    const client = createPublicClient({ chain, transport, ccipRead: false });
    const address = await client.getEnsAddress({ name });
    return address ? { address } : { problem: `ENS has no address for ${name}.` };
  } catch {
    return { problem: `${name} couldn't be looked up. Enter the 0x… address.` };
  }
}
