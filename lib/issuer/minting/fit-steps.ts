import type { Address, PublicClient } from "viem";
import { classifyError, revertDataOf } from "#lib/chain/errors/classify.ts";
import { decodeRevert } from "#lib/chain/errors/explain-revert.ts";
import { simulate } from "#lib/chain/transactions/quote.ts";
import { GAS_LIMIT_PER_GAS, readGasLimit } from "./batch-gas.ts";
import { type Step, toCall } from "./steps.ts";

/** For chains that price gas unlike Ethereum. */
const SURCHARGES = [1, 1.1, 1.25, 1.5, 2, 3, 5];

export interface FittedSteps {
  steps: Step[];
  /** A step's gas limit, as a multiple of its expected gas. */
  headroom: number;
}

/** Out of gas, a clone reverts without data, or because it failed to store something as code. */
function mayBeOutOfGas(error: unknown): boolean {
  const isExplained = (revertOf(error) ?? "DeploymentFailed") !== "DeploymentFailed";
  return !isExplained && ["reverted", "unknown"].includes(classifyError(error));
}

function revertOf(error: unknown): string | undefined {
  return decodeRevert(revertDataOf(error))?.name;
}

/**
 * Cuts the work into steps as large as the chain allows. If there is a sender to try them as, the
 * first design and the first batch are simulated, and all steps shrink until those two fit.
 */
export async function fitSteps(
  client: PublicClient,
  { collection, sender }: { collection: Address; sender?: Address },
  cut: (budget: number) => Step[],
): Promise<FittedSteps> {
  const limit = await readGasLimit(client);
  let failure: unknown;
  for (const surcharge of SURCHARGES) {
    const headroom = GAS_LIMIT_PER_GAS * surcharge;
    const steps = cut(Math.floor(limit / headroom));
    if (!sender) return { steps, headroom };
    try {
      for (const step of new Set([steps[0], steps.find(({ cards }) => cards > 0)])) {
        if (step) await simulate(client, sender, toCall(collection, step, headroom));
      }
      return { steps, headroom };
    } catch (error) {
      // Another run has just moved the job on. Sending will find that out, and plan again.
      if (revertOf(error) === "WrongJobPosition") return { steps, headroom };
      if (!mayBeOutOfGas(error)) throw error;
      failure = error;
    }
  }
  throw failure;
}
