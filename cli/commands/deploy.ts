import type { Command } from "commander";
import { deploy } from "#runtime/deploy/deploy.ts";
import { describeDeployment } from "#runtime/deploy/describe.ts";
import { approveCost } from "../approve-cost.ts";
import { connect, signerFor } from "../connect.ts";
import { keepsakeCommand, type SharedOptions } from "../options.ts";
import { printResult, progress } from "../output.ts";

export const deployCommand: Command = keepsakeCommand("deploy")
  .description("deploy the shared contracts, or finish deploying them")
  .option("-y, --yes", "don't ask before paying")
  .action(async (options: SharedOptions & { yes?: boolean }) => {
    const connection = await connect(options);
    const deployment = await deploy({
      client: connection.client,
      signer: signerFor(connection),
      dataDir: options.dataDir,
      approve: (cost) => approveCost(cost, connection.chain, options),
      progress,
    });
    printResult(options, deployment, describeDeployment(deployment, connection.chain));
  });
