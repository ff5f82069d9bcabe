import { fileURLToPath } from "node:url";
import toolbox from "@nomicfoundation/hardhat-toolbox-viem";
import { defineConfig } from "hardhat/config";
import { quietLibraries } from "./scripts/quiet-libraries.ts";

const compiler = {
  version: "0.8.39",
  // The compiler from npm, so that a build downloads nothing.
  path: fileURLToPath(import.meta.resolve("solc/soljson.js")),
  settings: {
    evmVersion: "cancun",
    viaIR: true,
    optimizer: { enabled: true, runs: 500 },
    // Without the hash of the sources, a changed comment leaves the bytecode as it was.
    metadata: { bytecodeHash: "none" },
  },
};

export default defineConfig({
  plugins: [toolbox, quietLibraries],
  solidity: { profiles: { default: compiler, production: compiler } },
  paths: { tests: { solidity: "test/contracts", nodejs: "test/contracts" } },
});
