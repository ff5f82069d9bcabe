import type { Address, PublicClient } from "viem";
import { explainRevert } from "#lib/chain/errors/explain-revert.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { askValidatorAt } from "#lib/collection/ask-validator.ts";
import type { CollectionSettings } from "./read-settings.ts";

export interface Verdict {
  isAllowed: boolean;
  reason: string;
}

type Filters = Pick<CollectionSettings, "address" | "registry" | "validator">;

// A validator judges transfers, not operators, so it is shown one between two strangers.
const TRIAL_SENDER = "0x1111111111111111111111111111111111111111";
const TRIAL_RECIPIENT = "0x2222222222222222222222222222222222222222";

/** May `operator` move other people's cards, once they have approved it? */
export async function checkOperator(
  client: PublicClient,
  { address, registry, validator }: Filters,
  operator: Address,
): Promise<Verdict> {
  const [isListedAsAllowed, refusal] = await client.readContract({
    address,
    abi: cardCollectionAbi,
    functionName: "checkOperator",
    args: [operator],
  });
  if (!isListedAsAllowed) {
    return { isAllowed: false, reason: explainRevert(refusal === "0x" ? undefined : refusal) };
  }

  const passed = `It isn't on the blocklist${registry ? ", and the registry allows it" : ""}.`;
  if (!validator) return { isAllowed: true, reason: passed };

  const why = await askValidatorAt(client, validator, {
    collection: address,
    caller: operator,
    from: TRIAL_SENDER,
    to: TRIAL_RECIPIENT,
    id: 0n,
  });
  if (why !== undefined) {
    return { isAllowed: false, reason: `The validator refused a trial transfer by it. ${why}` };
  }
  const caveat = "though it may still refuse a particular card, sender or recipient";
  return { isAllowed: true, reason: `${passed} The validator passed a trial transfer, ${caveat}.` };
}
