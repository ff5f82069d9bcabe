import { type Address, type PublicClient, zeroAddress } from "viem";
import { classifyError, revertDataOf } from "#lib/chain/errors/classify.ts";
import { explainRevert } from "#lib/chain/errors/explain-revert.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { transferValidatorAbi } from "#lib/chain/generated/transfer-validator.ts";

export interface Transfer {
  collection: Address;
  caller: Address;
  from: Address;
  to: Address;
  id: bigint;
}

/** Why the collection's validator would refuse a transfer. Undefined if it has none, or agrees. */
export async function askValidator(
  client: PublicClient,
  transfer: Transfer,
): Promise<string | undefined> {
  const validator = await client.readContract({
    address: transfer.collection,
    abi: cardCollectionAbi,
    functionName: "getTransferValidator",
  });
  return validator === zeroAddress ? undefined : askValidatorAt(client, validator, transfer);
}

/** As `askValidator`, for a caller that knows the validator already. */
export async function askValidatorAt(
  client: PublicClient,
  validator: Address,
  { collection, caller, from, to, id }: Transfer,
): Promise<string | undefined> {
  try {
    await client.readContract({
      account: collection,
      address: validator,
      abi: transferValidatorAbi,
      functionName: "validateTransfer",
      args: [caller, from, to, id],
    });
    return undefined;
  } catch (error) {
    if (classifyError(error) !== "reverted") throw error;
    return explainRevert(revertDataOf(error));
  }
}
