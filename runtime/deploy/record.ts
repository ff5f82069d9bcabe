import { join } from "node:path";
import { z } from "zod";
import { UserError } from "#lib/base/user-error.ts";
import { readJsonFile, writeJsonFile } from "../data/json-file.ts";
import { type Deployment, deploymentSchema } from "#lib/site/settings.ts";

const { chainId, factory: address, startBlock } = deploymentSchema.shape;

export const CONTRACT_NAMES = ["renderer", "factory", "levels", "drops"] as const;
export type ContractName = (typeof CONTRACT_NAMES)[number];

const recordSchema = z.object({
  version: z.literal(1),
  chainId,
  startBlock,
  contracts: z.partialRecord(z.enum(CONTRACT_NAMES), address),
  /** Written before a transaction is sent, so that a run cut short can learn what became of it. */
  pending: z.object({ name: z.enum(CONTRACT_NAMES), from: address, nonce: z.int() }).optional(),
});

/** How far deploying has come on one chain. */
export type DeploymentRecord = z.infer<typeof recordSchema>;

export function recordFile(dataDir: string, chainId: number): string {
  return join(dataDir, "deployments", `${chainId}.json`);
}

export function readRecord(
  dataDir: string,
  chainId: number,
): Promise<DeploymentRecord | undefined> {
  const cure = "Restore it from a copy, or move it away to deploy new contracts.";
  return readJsonFile(recordFile(dataDir, chainId), recordSchema, cure);
}

export function writeRecord(dataDir: string, record: DeploymentRecord): Promise<void> {
  return writeJsonFile(recordFile(dataDir, record.chainId), record);
}

/** The finished deployment that the data folder holds for a chain. */
export async function readDeployment(dataDir: string, chainId: number): Promise<Deployment> {
  const record = await readRecord(dataDir, chainId);
  const deployment = deploymentSchema.safeParse({ ...record, ...record?.contracts });
  if (deployment.success) return deployment.data;
  throw new UserError(
    record
      ? `Deploying to chain ${chainId} was cut short. Run \`keepsake deploy\` again to finish it.`
      : `${dataDir} has no deployment for chain ${chainId}. Run \`keepsake deploy\` first, ` +
          "or name the folder that has one with --data-dir.",
  );
}
