import assert from "node:assert/strict";
import { rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type Hex, slice } from "viem";
import { LOCAL_CHAIN_ID } from "#lib/chain/local.ts";
import { resumeClock } from "#runtime/chain/local-chain.ts";
import { readSavedState } from "#runtime/chain/saved-chain.ts";
import { readDeployment } from "#runtime/deploy/record.ts";
import { copyDataFolder, type Release } from "../releases/fixture.ts";
import { makeTemporaryFolder, startChain } from "./chain.ts";
import { accessDeployment, type DeployedChain } from "./deployed-chain.ts";

async function readState({ folder }: Release): Promise<Buffer> {
  return (await readSavedState(join(folder, "data"))) ?? assert.fail("It saved no chain.");
}

/** The code of which the release's collection is a clone. */
export async function releasedCollectionCode(release: Release): Promise<Hex> {
  const { accounts } = JSON.parse(`${await readState(release)}`);
  const clone: Hex = accounts[release.club.collection.toLowerCase()].code;
  return accounts[slice(clone, 10, 30)].code;
}

/** The chain and the data folder as a release left them: `deploy` has not run since. */
export async function startReleasedChain(release: Release): Promise<DeployedChain> {
  const scratch = await makeTemporaryFolder();
  const state = join(scratch, "state.json");
  await writeFile(state, await readState(release));
  const chain = await startChain({ anvilFlags: ["--load-state", state] });
  await rm(scratch, { recursive: true });

  await resumeClock(chain, 0);
  await copyDataFolder(release, chain.dataDir);
  const deployment = await readDeployment(chain.dataDir, LOCAL_CHAIN_ID);
  return { ...chain, ...accessDeployment(chain, deployment) };
}
