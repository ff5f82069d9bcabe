import type { NewTaskActionFunction } from "hardhat/types/tasks";
import { approveCost } from "#cli/approve-cost.ts";
import { progress } from "#cli/output.ts";
import { deploy } from "#runtime/deploy/deploy.ts";
import { describeDeployment } from "#runtime/deploy/describe.ts";
import { UserError } from "#lib/base/user-error.ts";

/** `keepsake deploy`, on one of Hardhat's networks and with its first account. */
const deployTask: NewTaskActionFunction<{ dataDir: string; yes: boolean }> = async (args, hre) => {
  const { viem } = await hre.network.getOrCreate();
  const client = await viem.getPublicClient();
  const [signer] = await viem.getWalletClients();
  if (!signer) throw new UserError("This network has no account to deploy with.");

  const deployment = await deploy({
    client,
    signer,
    dataDir: args.dataDir,
    approve: (cost) => approveCost(cost, client.chain, args),
    progress,
  });
  console.log(describeDeployment(deployment, client.chain));
};

export default deployTask;
