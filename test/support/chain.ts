import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Address, Chain, PublicClient } from "viem";
import { chainById } from "#lib/chain/chains.ts";
import { createReader, createSigner, type Signer } from "#lib/chain/clients.ts";
import { demoAccount, LOCAL_CHAIN_ID, MULTICALL3_ADDRESS } from "#lib/chain/local.ts";
import {
  type Anvil,
  type AnvilControls,
  createControls,
  startAnvil,
} from "#runtime/chain/anvil.ts";
import { findFreePort } from "#runtime/process/ports.ts";
import { startAmsterdam } from "./nodes/amsterdam.ts";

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
  /**
   * Ours unless given. Neither of the others has Multicall3 or the CREATE2 deployer: "plain" runs
   * today's rules, and "amsterdam" the gas prices of EIP-8037.
   */
  node?: "plain" | "amsterdam";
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

/** The same chain, reached through an endpoint that stands before it. */
export function through<Access extends ChainAccess>(
  chain: Access,
  { url }: { url: string },
): Access {
  const { controls, dataDir, client } = chain;
  return { ...chain, ...accessChain(client.chain as Chain, url, dataDir), controls };
}

async function startNode(
  chainId: number,
  { node, anvilFlags = [] }: TestChainOptions,
): Promise<Anvil> {
  const port = await findFreePort();
  if (node === "amsterdam") return startAmsterdam(port, chainId);
  if (!node) return startAnvil({ port, chainId, flags: anvilFlags });

  const flags = ["--disable-default-create2-deployer", ...anvilFlags];
  const anvil = await startAnvil({ port, chainId, flags });
  await anvil.controls.setCode({ address: MULTICALL3_ADDRESS, bytecode: "0x" });
  return anvil;
}

/** An empty chain on a free port. */
export async function startChain(options: TestChainOptions = {}): Promise<TestChain> {
  const { chainId = LOCAL_CHAIN_ID } = options;
  const { rpcUrl, controls, stop } = await startNode(chainId, options);
  const dataDir = await makeTemporaryFolder();
  return {
    ...accessChain(chainById(chainId), rpcUrl, dataDir),
    controls,
    async stop() {
      await stop();
      await rm(dataDir, { recursive: true, force: true });
    },
  };
}
