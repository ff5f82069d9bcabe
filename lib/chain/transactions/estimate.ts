import type { PublicClient } from "viem";
import { classifyError, revertDataOf, wordsOf } from "../errors/classify.ts";
import { decodeRevert } from "../errors/explain-revert.ts";
import { checkComputation, readBlockRoom, TRANSACTION_GAS_CAP, type Trial } from "./limits.ts";

/** What our contracts revert with when a call that they make runs out of gas. */
const STARVED = ["FailedCall", "DeploymentFailed"];

/** The gas that a transaction needs, by the chain's word. It throws what it would fail with. */
export async function estimate(client: PublicClient, trial: Trial): Promise<bigint> {
  const { account, to, data, value } = trial;
  const gas = await client.estimateGas({ account, to, data, value });
  await checkComputation(client, trial);
  return gas;
}

/**
 * The limit to send a transaction with: a fifth over its estimate, since state can change before
 * it is mined. The padding never takes it past a cap that the estimate keeps within.
 */
export async function findGasLimit(client: PublicClient, trial: Trial): Promise<bigint> {
  const [gas, blockRoom] = await Promise.all([estimate(client, trial), readBlockRoom(client)]);
  const caps = gas <= TRANSACTION_GAS_CAP ? [blockRoom, TRANSACTION_GAS_CAP] : [blockRoom];
  const padded = caps.reduce((limit, cap) => (cap < limit ? cap : limit), (gas * 6n) / 5n);
  return padded > gas ? padded : gas;
}

/** Whether less at once might work. A clone that runs out of gas reverts without saying why. */
export function mayBeTooLarge(error: unknown): boolean {
  const data = revertDataOf(error);
  if (data) return STARVED.includes(decodeRevert(data)?.name ?? "");
  const isOutOfGas = wordsOf(error).some((words) => /out ?of ?gas|gas required/i.test(words));
  return isOutOfGas || ["too-large", "reverted"].includes(classifyError(error));
}
