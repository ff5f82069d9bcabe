import { join } from "node:path";
import { createTestClient, http, publicActions } from "viem";
import type { Anvil, AnvilControls } from "#runtime/chain/anvil.ts";
import { httpUrl, LOOPBACK } from "#runtime/process/ports.ts";
import { startService } from "#runtime/process/service.ts";

/** Hardhat's EVM under Amsterdam's gas prices. It has no Multicall3 and no CREATE2 deployer. */
export async function startAmsterdam(port: number, chainId: number): Promise<Anvil> {
  const script = join(import.meta.dirname, "serve-amsterdam.ts");
  const service = startService({
    name: "Amsterdam node",
    command: [process.execPath, script, `${port}`, `${chainId}`],
  });
  const rpcUrl = httpUrl(LOOPBACK, port);
  const transport = http(rpcUrl, { retryCount: 0, timeout: 0 });
  const hardhat = createTestClient({ mode: "hardhat", transport, cacheTime: 0 });
  const controls = hardhat.extend(publicActions) as unknown as AnvilControls;
  await service.until(() => controls.getChainId());
  return { ...service, rpcUrl, controls };
}
