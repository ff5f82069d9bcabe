import {
  type Account,
  type Chain,
  createPublicClient,
  createWalletClient,
  type Hex,
  http,
  type PublicClient,
  type Transport,
  type WalletClient,
} from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { forgivingResends } from "./forgiving-resends.ts";
import { LOCAL_CHAIN_ID } from "./local.ts";

/** A wallet that knows its chain and its account. */
export type Signer = WalletClient<Transport, Chain, Account>;

function optionsFor(chain: Chain, rpcUrl: string) {
  const isLocal = chain.id === LOCAL_CHAIN_ID;
  return {
    chain,
    // Hosted endpoints answer 429 and drop connections now and then; the local chain doesn't.
    transport: forgivingResends(http(rpcUrl, { retryCount: isLocal ? 2 : 6, timeout: 60_000 })),
    pollingInterval: isLocal ? 50 : 1000,
    cacheTime: 0,
  };
}

export function createReader(chain: Chain, rpcUrl: string): PublicClient {
  return createPublicClient(optionsFor(chain, rpcUrl));
}

export function createSigner(chain: Chain, rpcUrl: string, privateKey: Hex): Signer {
  const account = privateKeyToAccount(privateKey);
  return createWalletClient({ ...optionsFor(chain, rpcUrl), account });
}
