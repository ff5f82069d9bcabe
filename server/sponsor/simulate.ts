import type { Address, PublicClient } from "viem";
import { classifyError } from "#lib/chain/errors/classify.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { findGasLimit } from "#lib/chain/transactions/estimate.ts";
import { readSigners } from "#lib/holder/passkeys/account.ts";
import { initCodeOf, type Operation } from "#lib/holder/passkeys/operation.ts";
import { rehearse } from "#lib/holder/passkeys/rehearse.ts";
import { type SponsoredCall, SponsorRefusal } from "#lib/site/sponsor/types.ts";
import type { Covered } from "./policy.ts";

/** Yardsticks of gas that any request may use, for creating an account and checking a signature. */
const BASE_YARDSTICKS = 4;

async function rehearseAsMember(client: PublicClient, operation: Operation): Promise<void> {
  // Any contract can pose as an account to EntryPoint, and do as it likes with a batch.
  if (!operation.firstKey && !(await readSigners(client, operation.account))) {
    throw new SponsorRefusal("not-covered");
  }
  await rehearse(client, { ...operation, initCode: initCodeOf(operation) });
}

interface Simulation {
  client: PublicClient;
  payer: Address;
  yardstick: bigint;
}

/** The gas limit to send a request with. It is refused if it would fail, or do far more than it says. */
export async function simulate(
  { client, payer, yardstick }: Simulation,
  call: SponsoredCall,
  { operation, size }: Covered,
): Promise<bigint> {
  let gas: bigint;
  try {
    if (operation) await rehearseAsMember(client, operation);
    gas = await findGasLimit(client, { ...call, account: payer });
  } catch (error) {
    const kind = classifyError(error);
    if (kind === "reverted") throw new SponsorRefusal("reverted", explainError(error));
    if (kind === "too-large") throw new SponsorRefusal("too-large");
    throw kind === "funds" ? new SponsorRefusal("no-coin") : error;
  }
  // A recipient's hook runs whatever its author likes, on the payer's gas.
  if (gas > yardstick * BigInt(BASE_YARDSTICKS + size)) throw new SponsorRefusal("too-large");
  return gas;
}
