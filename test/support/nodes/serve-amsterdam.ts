// Run as a process of its own, with a port and a chain id.
import { createHardhatRuntimeEnvironment } from "hardhat/hre";
import { LOOPBACK } from "#runtime/process/ports.ts";

const [port, chainId] = process.argv.slice(2).map(Number);
const hardhat = await createHardhatRuntimeEnvironment({
  networks: {
    amsterdam: {
      type: "edr-simulated",
      hardfork: "amsterdam",
      chainId,
      blockGasLimit: 100_000_000,
      // EIP-8037 caps a transaction's computation, and no longer its gas limit.
      transactionGasCap: false,
      // As a real node does, it mines a failing transaction and answers with its hash.
      throwOnTransactionFailures: false,
      allowBlocksWithSameTimestamp: true,
    },
  },
});
const server = await hardhat.network.createServer("amsterdam", LOOPBACK, port);
await server.listen();
