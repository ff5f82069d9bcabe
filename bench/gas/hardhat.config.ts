import { defineConfig } from "hardhat/config";
import project, { compiler } from "../../hardhat.config.ts";

/** Builds only the contenders, apart from the project, and optimised for gas and not for size. */
export default defineConfig({
  plugins: project.plugins,
  solidity: compiler({ viaIR: true, optimizer: { enabled: true, runs: 10_000 } }),
  networks: { default: { type: "edr-simulated", hardfork: "osaka" } },
  paths: {
    sources: "bench/gas/contracts",
    // There are none. By default Hardhat would build the project's, and with them its contracts.
    tests: "bench/gas/tests",
    artifacts: "cache/bench-gas/artifacts",
    cache: "cache/bench-gas",
  },
});
