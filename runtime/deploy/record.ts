import { join } from "node:path";
import { z } from "zod";
import { UserError } from "#lib/base/user-error.ts";
import { type Deployment, deploymentSchema } from "#lib/site/settings.ts";
import { readJsonFile, writeJsonFile } from "../data/json-file.ts";
import { CONTRACT_NAMES, type ContractName } from "./contracts.ts";

const { chainId, factory: address, startBlock } = deploymentSchema.shape;
const contractName = z.enum(CONTRACT_NAMES);

const recordSchema = z.object({
  version: z.literal(2),
  chainId,
  startBlock,
  contracts: z.partialRecord(contractName, address),
  /** What `contracts` has replaced or is yet to replace, the oldest first. */
  earlier: z.object({ factories: z.array(address), renderers: z.array(address) }),
  /** Written before a transaction is sent, so that a run cut short can learn what became of it. */
  pending: z.object({ name: contractName.optional(), from: address, nonce: z.int() }).optional(),
});

/** How far deploying has come on one chain. */
export type DeploymentRecord = z.infer<typeof recordSchema>;
export type Addresses = DeploymentRecord["contracts"];

const present = <T>(...items: (T | undefined)[]): T[] => items.filter((item) => item !== undefined);

/** The first generation's levels and drops stay, with all that they hold. The rest is replaced. */
const firstRecordSchema = recordSchema
  .omit({ earlier: true })
  .extend({ version: z.literal(1) })
  .transform(({ contracts: { factory, renderer, ...kept }, pending, ...record }) => ({
    ...record,
    version: 2 as const,
    contracts: kept,
    earlier: { factories: present(factory), renderers: present(renderer) },
    // Only its immutables tell an old factory from a new one. With no name, only its nonce is used.
    pending: pending?.name === "factory" ? { ...pending, name: undefined } : pending,
  }));

export function newRecord(chainId: number, startBlock: number): DeploymentRecord {
  const earlier = { factories: [], renderers: [] };
  return { version: 2, chainId, startBlock, contracts: {}, earlier };
}

export function missingFrom({ contracts }: DeploymentRecord): ContractName[] {
  return CONTRACT_NAMES.filter((name) => !contracts[name]);
}

export function recordFile(dataDir: string, chainId: number): string {
  return join(dataDir, "deployments", `${chainId}.json`);
}

export function readRecord(
  dataDir: string,
  chainId: number,
): Promise<DeploymentRecord | undefined> {
  const schema = z.union([recordSchema, firstRecordSchema]);
  const cure = "Restore it from a copy, or move it away to deploy new contracts.";
  return readJsonFile<DeploymentRecord>(recordFile(dataDir, chainId), schema, cure);
}

export function writeRecord(dataDir: string, record: DeploymentRecord): Promise<void> {
  return writeJsonFile(recordFile(dataDir, record.chainId), record);
}

/** Until its successor is deployed, the last of the earlier factories or renderers stays in use. */
function toDeployment({ contracts, earlier, ...record }: DeploymentRecord): Deployment | undefined {
  const factories = present(...earlier.factories, contracts.factory);
  const renderers = present(...earlier.renderers, contracts.renderer);
  return deploymentSchema.safeParse({
    ...record,
    ...contracts,
    factory: factories.at(-1),
    earlierFactories: factories.slice(0, -1),
    renderer: renderers.at(-1),
    earlierRenderers: renderers.slice(0, -1),
  }).data;
}

/** The deployment that the data folder holds for a chain, if it is enough to run a site. */
export async function readDeployment(dataDir: string, chainId: number): Promise<Deployment> {
  const record = await readRecord(dataDir, chainId);
  const deployment = record && toDeployment(record);
  if (deployment) return deployment;
  throw new UserError(
    record
      ? `Deploying to chain ${chainId} was cut short. Run \`keepsake deploy\` again to finish it.`
      : `${dataDir} has no deployment for chain ${chainId}. Run \`keepsake deploy\` first, ` +
          "or name the folder that has one with --data-dir.",
  );
}
