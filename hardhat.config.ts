import { fileURLToPath } from "node:url";
import toolbox from "@nomicfoundation/hardhat-toolbox-viem";
import { configVariable, defineConfig, task } from "hardhat/config";
import type { SolcUserConfig } from "hardhat/types/config";
import { quickTests } from "./scripts/quick-tests.ts";
import { quietLibraries } from "./scripts/quiet-libraries.ts";

export function compiler(settings: object): SolcUserConfig {
  return {
    version: "0.8.39",
    // The compiler from npm, so that a build downloads nothing.
    path: fileURLToPath(import.meta.resolve("solc/soljson.js")),
    // Without the hash of the sources, a changed comment leaves the bytecode as it was.
    settings: { evmVersion: "cancun", metadata: { bytecodeHash: "none" }, ...settings },
  };
}

// More runs would take CardCollection past the limit of 24,576 bytes.
const shipped = compiler({
  viaIR: true,
  optimizer: { enabled: true, runs: 1_000 },
  outputSelection: { "*": { "*": ["userdoc", "devdoc"] } },
});

const deploy = task("deploy", "Deploy the shared contracts, as `keepsake deploy` does")
  .addOption({
    name: "dataDir",
    description: "Where the record is kept",
    defaultValue: ".keepsake",
  })
  .addFlag({ name: "yes", description: "Don't ask before paying" })
  .setAction(() => import("./scripts/deploy-task.ts"))
  .build();

export default defineConfig({
  tasks: [deploy],
  networks: {
    target: {
      type: "http",
      url: configVariable("KEEPSAKE_RPC_URL"),
      accounts: [configVariable("KEEPSAKE_PRIVATE_KEY")],
    },
  },
  verify: { etherscan: { apiKey: configVariable("ETHERSCAN_API_KEY") } },
  plugins: [toolbox, quickTests, quietLibraries],
  solidity: { profiles: { default: shipped, production: shipped } },
  paths: { tests: { solidity: "test/contracts", nodejs: "test/contracts" } },
  test: {
    solidity: {
      fuzz: { seed: "0x6b65657073616b65" },
      invariant: { runs: 500, depth: 100, failOnRevert: true },
    },
  },
});
