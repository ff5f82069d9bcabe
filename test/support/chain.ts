import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Address, Chain, PublicClient } from "viem";
import { chainById } from "#lib/chain/chains.ts";
import { createReader, createSigner, type Signer } from "#lib/chain/clients.ts";
import { demoAccount, LOCAL_CHAIN_ID } from "#lib/chain/local.ts";
import { type AnvilControls, createControls, startAnvil } from "#runtime/chain/anvil.ts";
import { findFreePort } from "#runtime/process/ports.ts";

export interface ChainAccess {
  rpcUrl: string;
  dataDir: string;
  client: PublicClient;
  /** viem's test actions: `increaseTime`, `mine`, `setBalance` and so on. */
  controls: AnvilControls;
  /** The wallet of demo account 1 to 6. */
  signer(number?: number): Signer;
  address(number: number): Address;
  /** What points the command line at this chain. */
  flags: string[];
}

export interface TestChain extends ChainAccess {
  /** Also removes the data folder. */
  stop(): Promise<void>;
}

export interface TestChainOptions {
  chainId?: number;
  anvilFlags?: string[];
}

export function makeTemporaryFolder(): Promise<string> {
  return mkdtemp(join(tmpdir(), "keepsake-"));
}

export function accessChain(chain: Chain, rpcUrl: string, dataDir: string): ChainAccess {
  return {
    rpcUrl,
    dataDir,
    client: createReader(chain, rpcUrl),
    controls: createControls(rpcUrl),
    signer: (number = 1) => createSigner(chain, rpcUrl, demoAccount(number).privateKey),
    address: (number) => demoAccount(number).address,
    flags: ["--rpc-url", rpcUrl, "--data-dir", dataDir],
  };
}

/** An empty chain on a free port. */
export async function startChain(options: TestChainOptions = {}): Promise<TestChain> {
  const { chainId = LOCAL_CHAIN_ID, anvilFlags } = options;
  const anvil = await startAnvil({ port: await findFreePort(), chainId, flags: anvilFlags });
  const dataDir = await makeTemporaryFolder();
  return {
    ...accessChain(chainById(chainId), anvil.rpcUrl, dataDir),
    async stop() {
      await anvil.stop();
      await rm(dataDir, { recursive: true, force: true });
    },
  };
}
