import { type Chain, createPublicClient, type Hex, http, type PublicClient } from "viem";
import { chainById } from "#lib/chain/chains.ts";
import { createReader, createSigner, type Signer } from "#lib/chain/clients.ts";
import { demoAccounts, LOCAL_CHAIN_ID, LOCAL_RPC_URL } from "#lib/chain/local.ts";
import { UserError } from "#lib/base/user-error.ts";
import { readRunningSite } from "#runtime/data/running-site.ts";
import { keepSecret } from "#runtime/process/secrets.ts";
import type { SharedOptions } from "./options.ts";

export interface Connection {
  client: PublicClient;
  chain: Chain;
  /** May hold a secret: never print it. */
  rpcUrl: string;
  /** Chain 31337, where nothing costs real money and so nothing asks first. */
  isLocalChain: boolean;
}

async function askChainId(rpcUrl: string, retryCount: number, problem: string): Promise<number> {
  const client = createPublicClient({ transport: http(rpcUrl, { retryCount }) });
  return client.getChainId().catch((cause: unknown) => {
    throw new UserError(problem, { cause });
  });
}

async function findChain({ rpcUrl, dataDir }: SharedOptions): Promise<[string, number]> {
  if (rpcUrl === undefined) {
    const localUrl = (await readRunningSite(dataDir))?.localRpcUrl ?? LOCAL_RPC_URL;
    const problem =
      "The local chain isn't running. Run `keepsake start`, or name a chain with --rpc-url.";
    return [localUrl, await askChainId(localUrl, 0, problem)];
  }
  if (!/^https?:$/.test(URL.parse(rpcUrl)?.protocol ?? "")) {
    throw new UserError("--rpc-url must be a URL that starts with http:// or https://.");
  }
  keepSecret(rpcUrl);
  const problem = "No chain answers at the RPC URL. Check the URL, its key and your connection.";
  return [rpcUrl, await askChainId(rpcUrl, 4, problem)];
}

export async function connect(options: SharedOptions): Promise<Connection> {
  const [rpcUrl, chainId] = await findChain(options);
  const chain = chainById(chainId);
  const client = createReader(chain, rpcUrl);
  return { client, chain, rpcUrl, isLocalChain: chainId === LOCAL_CHAIN_ID };
}

/** The key comes from the environment, since flags show in process lists and shell histories. */
export function signerFor({ chain, rpcUrl, isLocalChain }: Connection): Signer {
  const key = process.env.KEEPSAKE_PRIVATE_KEY?.trim();
  if (!key) {
    if (isLocalChain) return createSigner(chain, rpcUrl, demoAccounts[0].privateKey);
    throw new UserError(`Set KEEPSAKE_PRIVATE_KEY to the key that will sign on ${chain.name}.`);
  }
  try {
    const privateKey: Hex = `0x${key.replace(/^0x/i, "")}`;
    return createSigner(chain, rpcUrl, privateKey);
  } catch {
    throw new UserError("KEEPSAKE_PRIVATE_KEY is not a private key: it needs 64 hex digits.");
  }
}
