import { createRequire } from "node:module";
import {
  createTestClient,
  type Hex,
  http,
  type PublicActions,
  publicActions,
  type TestClient,
} from "viem";
import { LOCAL_CHAIN_ID, MULTICALL3_ADDRESS } from "#lib/chain/local.ts";
import { UserError } from "#lib/base/user-error.ts";
import { LOOPBACK } from "../process/ports.ts";
import { type Service, startService } from "../process/service.ts";

export interface AnvilOptions {
  port: number;
  chainId?: number;
  /** Further flags for Anvil. */
  flags?: string[];
  signal?: AbortSignal;
}

export function createControls(rpcUrl: string): AnvilControls {
  const transport = http(rpcUrl, { retryCount: 0, timeout: 0, maxResponseBodySize: false });
  return createTestClient({ mode: "anvil", transport, cacheTime: 0 }).extend(publicActions);
}

/** Reads the chain, and sets its time, balances and code. */
export type AnvilControls = TestClient<"anvil"> & PublicActions;

export interface Anvil extends Service {
  rpcUrl: string;
  controls: AnvilControls;
}

/** The binary itself: the package's launcher would cost a second process. */
function findAnvil(): string {
  const architecture = process.arch === "x64" ? "amd64" : process.arch;
  const file = process.platform === "win32" ? "anvil.exe" : "anvil";
  const platform = `${process.platform}-${architecture}`;
  try {
    const launcher = import.meta.resolve("@foundry-rs/anvil/package.json");
    return createRequire(launcher).resolve(`@foundry-rs/anvil-${platform}/bin/${file}`);
  } catch {
    throw new UserError(
      `Anvil, the local chain, is not installed for ${platform}. Install again with optional ` +
        "dependencies, or use another chain with --rpc-url.",
    );
  }
}

/** Public chains have Multicall3. viem carries its creation code, though not as an export. */
async function installMulticall(controls: AnvilControls): Promise<void> {
  const constants = new URL("constants/contracts.js", import.meta.resolve("viem"));
  const { multicall3Bytecode }: { multicall3Bytecode: Hex } = await import(constants.href);
  const { data: bytecode = "0x" } = await controls.call({ data: multicall3Bytecode });
  await controls.setCode({ address: MULTICALL3_ADDRESS, bytecode });
}

/** Starts a chain on loopback under today's mainnet rules, and waits until it answers. */
export async function startAnvil(options: AnvilOptions): Promise<Anvil> {
  const { port, chainId = LOCAL_CHAIN_ID, flags = [], signal } = options;
  const service = startService({
    name: "local chain",
    command: [
      findAnvil(),
      ...["--host", LOOPBACK, "--port", `${port}`, "--chain-id", `${chainId}`],
      ...["--hardfork", "osaka", "--enable-tx-gas-limit", "--quiet"],
      // Without a limit, Anvil spills old states into the user's home folder.
      ...["--prune-history", "64"],
      ...flags,
    ],
  });
  const rpcUrl = `http://${LOOPBACK}:${port}`;
  const controls = createControls(rpcUrl);
  try {
    await service.until(() => controls.getChainId(), signal);
    await installMulticall(controls);
  } catch (error) {
    await service.stop();
    throw error;
  }
  return { ...service, rpcUrl, controls };
}
